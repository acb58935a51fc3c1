# Prints the sources of the current folder that were edited after `colorgen madgraph` proved their colour sums. The argument
# is the folder Source/COLORGEN, whose folder `pinned` has each source as the rewrite left it.

CDPATH=
here=$(pwd -P)
cd -P "$1/../.." || exit
here=${here#"$(pwd -P)"/}
record=Source/COLORGEN

# A source may also equal its original, as it does after a command that was killed. Of the P folders only this one counts.
(cd $record/pinned && find . -type f) | while IFS= read -r path; do
  path=${path#./}
  case $path in
    "$here"/*) ;;
    SubProcesses/P*/*) continue ;;
  esac
  [ ! -f "$path" ] || cmp -s "$path" "$record/pinned/$path" || cmp -s "$path" "$record/originals/$path" || printf '%s\n' "$path"
done

# In a folder that was renamed or copied, a source that calls the library must equal some pinned source of its name.
[ -d "$record/pinned/$here" ] || find "$here" -name '*.f' ! -name '*_optim.f' -type f -exec grep -il colorgen_ {} + |
while IFS= read -r path; do
  [ -n "$(find $record/pinned -name "${path##*/}" -exec cmp -s {} "$path" \; -print)" ] || printf '%s\n' "$path"
done
