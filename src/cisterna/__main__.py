import sys

from cisterna.cli.main import main

sys.exit(main())
