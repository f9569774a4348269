# Bash completion for planaria. Source this file, for instance from ~/.bashrc.
# Names are read from the program's own help, so they cannot fall out of date.

_planaria() {
  local program=${1/#\~/$HOME} word=$2 previous=$3 words
  if ((COMP_CWORD == 1)); then
    words="--help --version $("$program" --help 2>/dev/null | sed -n 's/^  \([a-z]\{1,\}\)  .*/\1/p')"
  else
    local options
    options=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -n 's/^  \(-., \)\{0,1\}--/--/p')
    if [[ $word == -* ]]; then
      words=$(cut -d ' ' -f 1 <<<"$options")
    else
      # An option's choices are listed as a|b|c. With no match, bash completes file names.
      words=$(awk -v name="$previous" '$1 == name && $2 ~ /^[a-z].*[|]/ { print $2 }' <<<"$options")
    fi
  fi
  # shellcheck disable=SC2207 # The names hold no spaces, and bash 3 has no mapfile.
  COMPREPLY=($(compgen -W "${words//|/ }" -- "$word"))
}

complete -o default -F _planaria planaria
