"""`python -m designcheck`."""

from designcheck.cli.main import main

main()
