#!/usr/bin/env bash
# Completion of accltl for bash.

# The names that follow a keyword in the first .accltl file on the command line.
_accltl_declared() {
    local word
    for word in "${COMP_WORDS[@]}"; do
        if [[ $word == *.accltl && -r $word ]]; then
            sed -nE "s/^[[:space:]]*$1[[:space:]]+([[:alnum:]_#]+).*/\1/p" "$word"
            return
        fi
    done
}

_accltl_flags() {
    case $1 in
    check) echo --check --json --timeout --memory --jobs --witnesses ;;
    replay) echo --check --timeout --memory ;;
    draw) echo --check --view --output --timeout --memory ;;
    import) echo --output ;;
    map) echo --json --csv --timeout --memory --jobs ;;
    plan) echo --query ;;
    *) echo --version ;;
    esac
}

_accltl() {
    local current=${COMP_WORDS[COMP_CWORD]} words
    case ${COMP_WORDS[COMP_CWORD - 1]} in
    --check) words=$(_accltl_declared check) ;;
    --query) words=$(_accltl_declared query) ;;
    --view) words="schema automaton stages witness tree" ;;
    *)
        # Without words, bash goes on to complete the names of files.
        if [[ $current == -* ]]; then
            words="$(_accltl_flags "${COMP_WORDS[1]}") --help"
        elif ((COMP_CWORD == 1)); then
            words="check replay draw import map plan"
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _accltl accltl
