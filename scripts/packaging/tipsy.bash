# shellcheck shell=bash
# Bash completion for tipsy. Commands, options and formats are read from its own help.

_tipsy_choices() {
    local program=$1 current=$2 previous=$3 help
    if ((COMP_CWORD == 1)); then
        "$program" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'
        return
    fi
    help=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null)
    if [[ $previous == --format ]]; then
        sed -n 's/^Formats: //p' <<<"$help"
    elif [[ $previous =~ ^--[a-z-]+$ ]] && grep -q -e "^  $previous [^ ]" <<<"$help"; then
        sed -n "s/^  $previous \([a-z]*|[a-z|]*\) .*/\1/p" <<<"$help" | tr '|' ' '
    elif [[ $current == -* ]]; then
        sed -n 's/^  \(--[a-z-]*\).*/\1/p' <<<"$help"
    elif ((COMP_CWORD == 2)) && [[ ${COMP_WORDS[1]} != verify ]]; then
        "$program" --help | sed -n '/^  GAME/,/^  spinner/p' | grep -oE '[a-z6]+:|petersen'
    fi
}

_tipsy() {
    mapfile -t COMPREPLY < <(compgen -W "$(_tipsy_choices "$@")" -- "$2")
    if [[ ${COMPREPLY[0]-} == *: ]]; then
        compopt -o nospace 2>/dev/null
    fi
    return 0
}

complete -o default -F _tipsy tipsy
