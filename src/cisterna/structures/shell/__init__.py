"""Any structure of flat panels."""
