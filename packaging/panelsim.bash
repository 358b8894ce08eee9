# shellcheck shell=bash
# Bash completion for panelsim. Options, parts and rules are asked of the program itself.
_panelsim() {
  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} program=${COMP_WORDS[0]} choices
  if ((COMP_CWORD == 1)); then
    choices="run check init regress merge range diff view parts explain --help --version"
  elif [[ $word == -* ]]; then
    choices=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -oE -- '--[a-z][a-z-]*')
  elif [[ $before == --part || $before == parts ]]; then
    choices=$("$program" parts | awk 'NF == 0 { exit } { print $1 }')
  elif [[ $before == --movie ]]; then
    compopt -o filenames -o plusdirs 2>/dev/null
    mapfile -t COMPREPLY < <(compgen -f -- "$word" | grep -E '\.(gif|webp)$')
    return
  elif [[ $before == --radix ]]; then
    choices="hex decimal octal binary"
  elif [[ $before == explain ]]; then
    choices=$("$program" explain | awk '{ print $1 }')
  else
    return
  fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _panelsim panelsim
