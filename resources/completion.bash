# shellcheck shell=bash
# Bash completion for stile-cli. Commands and options come from its own help.

_stile_cli() {
    local current=${COMP_WORDS[COMP_CWORD]} typed=() choices i
    local -x LANGUAGE=en
    for ((i = 1; i < COMP_CWORD; i++)); do
        case ${COMP_WORDS[i]} in
        --home | --passphrase-file) ((i++)) ;;
        -*) ;;
        *) typed+=("${COMP_WORDS[i]}") ;;
        esac
    done
    if [[ $current == -* ]]; then
        choices=$("$1" "${typed[@]:0:2}" --help 2>/dev/null | sed -nE 's/^  (--[a-z-]+).*/\1/p')
    elif ((${#typed[@]} < 2)) && [[ ${COMP_WORDS[COMP_CWORD - 1]} != --@(home|passphrase-file) ]]; then
        choices=$("$1" --help 2>/dev/null | sed -nE '/^  stile-cli/d; s/^  ([a-z][a-z-]*( [a-z][a-z-]*)?) +[A-Z].*/\1/p' |
            awk -v group="${typed[0]:-}" 'group == "" { print $1 } group == $1 { print $2 }' | sort -u)
    fi
    mapfile -t COMPREPLY < <(compgen -W "${choices:-}" -- "$current")
}

complete -o default -F _stile_cli stile-cli
