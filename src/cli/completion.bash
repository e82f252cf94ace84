# Bash completion for pivotlab. The names come from the program, so they cannot fall behind it.

_pivotlab_help() { "$1" ${2:+"$2"} --help 2>/dev/null; }

_pivotlab_commands() { _pivotlab_help "$1" | sed -n '/^Commands/,/^$/s/^  \([a-z]\{1,\}\).*/\1/p'; }

# Asked for a value that does not exist, the program lists those that do.
_pivotlab_values() {
  local operands=(first-steps)
  case $2 in generate | lessons) operands=() ;; check) operands+=(-) ;; esac
  "$1" "${2:-transcript}" "${operands[@]}" "$3=?" 2>&1 >/dev/null </dev/null |
    sed -n "s/.* called '?': write //p" | sed 's/,//g; s/ or / /'
}

_pivotlab() {
  local program=$1 word=$2 before=$3 command='' words each
  for each in $(_pivotlab_commands "$program"); do
    [[ " ${COMP_WORDS[*]:1:COMP_CWORD-1} " != *" $each "* ]] || command=${command:-$each}
  done
  if [[ $word == -* ]]; then
    words=$(_pivotlab_help "$program" "$command" | sed -n 's/^  \(--[a-z-]*\).*/\1/p')
  elif [[ $before == -o || $before == --output ]]; then
    words=
  elif _pivotlab_help "$program" | grep -q -e "^  $before [^ ]" && [[ $before == --* ]]; then
    words=$(_pivotlab_values "$program" "$command" "$before")
  else
    words=$("$program" lessons | cut -d ' ' -f 1)
    [[ -n $command ]] || words+=" $(_pivotlab_commands "$program")"
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word" && compgen -f -- "$word")
    return
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -o default -o filenames -F _pivotlab pivotlab
