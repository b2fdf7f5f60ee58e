# Runs Chuffed, with the repairs that a MiniZinc library cannot make.
# Usage: sh chuffed.sh FZN-CHUFFED [FLAG...] MODEL.fzn
chuffed=$1
shift

# Chuffed reaches its MDD propagator only by a bare `mdd` annotation. It ignores the flag --mdd, and on
# mdd([...]) it does nothing or fails, depending on the constraint.
edits='/^constraint chuffed_/s/:: *mdd(\[[a-z_, ]*\])/:: mdd/g'
wanted=':: *mdd('
for word; do
    if [ "$word" = --mdd ]; then
        edits="$edits;/^constraint chuffed_regular(/s/;\$/:: mdd;/"
        wanted='^constraint chuffed_regular('
    fi
done
for word; do
    shift
    case $word in
        *.fzn)
            if grep -qs -e "$wanted" -e ':: *mdd(' "$word"; then
                scratch=$(mktemp -d) || exit
                trap 'rm -r "$scratch"' EXIT
                sed "$edits" "$word" > "$scratch/model.fzn" || exit
                word=$scratch/model.fzn
            fi
            ;;
    esac
    set -- "$@" "$word"
done

# MiniZinc signals Chuffed too. Outlive it, to pass on its last words.
trap : INT TERM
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
[ "$status" -le 128 ] || echo "Chuffed was ended by the signal $(kill -l "$status")." >&2
exit "$status"
