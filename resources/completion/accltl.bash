#!/usr/bin/env bash
# Completion of accltl for bash.

# The names that follow a keyword in the first .accltl file on the command line.
_accltl_declared() {
    local word
    for word in "${COMP_WORDS[@]}"; do
        # The words are as they were typed, with their quotes.
        case $word in
        \"*\" | \'*\') word=${word:1:-1} ;;
        *) word=${word//\\/} && word=${word/#\~\//$HOME/} ;;
        esac
        if [[ $word == *.accltl && -f $word && -r $word ]]; then
            sed -nE "s/^[[:space:]]*$1[[:space:]]+([[:alnum:]_#]+).*/\1/p" <"$word"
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
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words=
    # To bash, the = of --view=tree is a word of its own.
    if [[ $current == = ]]; then
        current=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    case $previous in
    --check | --query) words=$(_accltl_declared "${previous#--}") ;;
    --view) words="schema automaton stages witness tree" ;;
    --timeout | --memory | --jobs | --witnesses) ;;
    *)
        if [[ $current == -* ]]; then
            words="$(_accltl_flags "${COMP_WORDS[1]}") --help"
        elif ((COMP_CWORD == 1)); then
            words="check replay draw import map plan"
        else
            compopt -o default # The names of files.
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -F _accltl accltl
