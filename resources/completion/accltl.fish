# Completion of accltl for fish.

# The names that follow a keyword in the first .accltl file on the command line.
function __accltl_declared -a keyword
    set -l files (commandline -opc | string match -- '*.accltl' | string replace -r '^~/' "$HOME/")
    test -f "$files[1]" -a -r "$files[1]"
    and string replace -rf "^\s*$keyword\s+([\p{L}\p{N}_#]+).*" '$1' <$files[1]
end

complete -c accltl -n __fish_use_subcommand -f -a check -d 'Decide the checks of a file'
complete -c accltl -n __fish_use_subcommand -f -a replay -d 'Test whether a path is a witness of a check'
complete -c accltl -n __fish_use_subcommand -f -a draw -d 'Draw a schema or a result'
complete -c accltl -n __fish_use_subcommand -f -a import -d 'Turn OpenAPI, SQL or PDQ files into a schema'
complete -c accltl -n __fish_use_subcommand -f -a map -d 'Decide the relevance of every method to every query'
complete -c accltl -n __fish_use_subcommand -f -a plan -d 'Print the Datalog program for a query'
complete -c accltl -n __fish_use_subcommand -l version -d 'Print the version'
complete -c accltl -s h -l help -d 'Print the help'

complete -c accltl -n '__fish_seen_subcommand_from check replay draw' -l check -x -a '(__accltl_declared check)' -d 'The check'
complete -c accltl -n '__fish_seen_subcommand_from check map' -l json -d 'Print JSON'
complete -c accltl -n '__fish_seen_subcommand_from map' -l csv -d 'Print CSV'
complete -c accltl -n '__fish_seen_subcommand_from check replay draw map' -l timeout -x -d 'Seconds for each check'
complete -c accltl -n '__fish_seen_subcommand_from check replay draw map' -l memory -x -d 'MB for each check'
complete -c accltl -n '__fish_seen_subcommand_from check map' -l jobs -x -d 'Checks to run at once'
complete -c accltl -n '__fish_seen_subcommand_from check' -l witnesses -x -d 'Different witnesses to look for'
complete -c accltl -n '__fish_seen_subcommand_from draw' -l view -x -a 'schema automaton stages witness tree' -d 'What to draw'
complete -c accltl -n '__fish_seen_subcommand_from draw import' -l output -r -d 'The file to write'
complete -c accltl -n '__fish_seen_subcommand_from plan' -l query -x -a '(__accltl_declared query)' -d 'The query'
