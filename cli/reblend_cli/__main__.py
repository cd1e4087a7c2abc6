from reblend_cli.main import main

main()
