"""What any design that passes must have, known without its forces or with only some of them."""
