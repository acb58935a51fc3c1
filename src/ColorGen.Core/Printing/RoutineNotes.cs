using ColorGen.Core.Bases;
using ColorGen.Core.Code;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Printing;

/// <summary>The names of one routine's spaces, and the subamplitudes that its statements read.</summary>
/// <param name="names">The name of each input, in camelCase.</param>
/// <param name="bases">The basis of each input; null where its callers give it several.</param>
public sealed class RoutineNotes(IReadOnlyDictionary<Space, string> names, IReadOnlyDictionary<Space, Basis?> bases)
{
    public string NameOf(Space space) => space switch
    {
        Space.Work => "work",
        Space.Output => "output",
        _ => names[space],
    };

    /// <summary>The subamplitudes that a statement is known to load, in the order of its text; null if none.</summary>
    public string? Loaded(Statement statement)
    {
        if (names.Count == 0 || statement is not Assignment assignment)
            return null;
        string[] labels = [.. assignment.Value.Parts().Select(Label).OfType<string>()];
        return labels.Length == 0 ? null : string.Join(", ", labels);
    }

    private string? Label(Value value) => value switch
    {
        Load { Slot.Variable: null } load when load.Space.IsInput() => Label(load.Space, load.Slot.Offset),
        _ => null,
    };

    private string? Label(Space input, int slot) =>
        bases[input]?.Label(slot) is not { } label ? null : names.Count == 1 ? label : $"{names[input]} {label}";
}
