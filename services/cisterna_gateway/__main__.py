from cisterna.cli.main import main

raise SystemExit(main(["gateway"]))
