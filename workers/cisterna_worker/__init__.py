"""The Celery worker. It runs stored jobs, and knows no mechanics."""
