from ramwright.cli.app import main

main()
