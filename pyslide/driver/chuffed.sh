# Runs Chuffed, with the repairs that a MiniZinc library cannot make.
# Usage: sh chuffed.sh FZN-CHUFFED [FLAG...] MODEL.fzn
chuffed=$1
shift

# Chuffed reaches its MDD propagator only by a bare `mdd` annotation. It ignores the flag --mdd, and
# mdd([...]) does nothing on regular and is an error on table.
options=':: *mdd(\[[a-z_, ]*\])'
marked="^constraint chuffed_regular(.*$options"
for word; do
    [ "$word" != --mdd ] || marked='^constraint chuffed_regular('
done
for word; do
    shift
    case $word in
        *.fzn)
            if grep -qs -e "$marked" -e "$options" "$word"; then
                scratch=$(mktemp -d) || exit
                trap 'rm -r "$scratch"' EXIT
                copy=$scratch/model.fzn
                sed -e "/$marked/s/;\$/:: mdd;/" -e "s/$options//g" "$word" > "$copy" || exit
                # The propagator crashes while loading a constraint that has no solution.
                { "$chuffed" -t 1 "$copy"; } > /dev/null 2>&1 || sed "s/$options//g" "$word" > "$copy" || exit
                word=$copy
            fi
            ;;
    esac
    set -- "$@" "$word"
done

# MiniZinc signals Chuffed too. Outlive it, to pass on its last words.
stopped=
trap stopped=yes INT TERM
{ log=$("$chuffed" "$@" 2>&1 >&3); status=$?; } 3>&1 2> /dev/null

case $log in
    *SAT::addClause*Assertion*false*failed*)
        # The line after that assertion reports the model as unsatisfiable.
        echo =====UNSATISFIABLE=====
        exit 0
        ;;
esac
# Chuffed prints this notice whenever it is given a time limit.
[ -z "$log" ] || printf '%s\n' "$log" | grep -v '^WARNING: the --time-out flag has recently' >&2
[ "$status" -le 128 ] || [ -n "$stopped" ] || echo "Chuffed was ended by the signal $(kill -l "$status")." >&2
exit "$status"
