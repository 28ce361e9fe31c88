from cisterna.cli.main import main

raise SystemExit(main(["worker"]))
