using ColorGen.Core.Algebra;
using ColorGen.Core.Algebra.Parsing;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Bases;

/// <summary>The user's own structures, which may be complex and linearly dependent.</summary>
public sealed class UserBasis : Basis
{
    private readonly List<(string Text, int[] Ordering, Tensor Tensor)> _slots = [];

    /// <param name="context">The process and the normalization that the structures are written in.</param>
    /// <param name="texts">The structures.</param>
    /// <param name="argument">The request's property that they come from.</param>
    public UserBasis(BasisContext context, IReadOnlyList<string> texts, string argument)
        : base(context)
    {
        if (texts.Count == 0)
            throw new RequestException(ProblemKind.BadStructure, $"{argument} is empty. List a structure, or leave it out.", new(argument));
        Limits.CheckStructureCount(texts.Count, new Place(argument));

        var structures = new List<Structure>();
        double work = 0;
        foreach (string text in texts)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var place = new Place(argument, structures.Count);
            structures.Add(StructureParser.Parse(text, Process, place));
            Limits.CheckFierzWork(work += Fierz.Work(structures[^1]), place);
        }
        foreach (Structure structure in structures)
        {
            IEnumerable<int> written = structure.Terms.SelectMany(term => term.Factors).SelectMany(factor => factor.Indices);
            Structure unit = context.Normalization == Normalization.Half ? Generators.FromHalf(structure) : structure;
            _slots.Add((
                texts[_slots.Count].Trim(),
                [.. written.Where(index => index >= 0).Union(Enumerable.Range(0, Process.Partons.Count))],
                Fierz.Expand(unit, Process, context.Cancellation)));
        }
        Limits.CheckRowWork(_slots.Select(slot => slot.Tensor), new Place(argument));
    }

    public override int Count => _slots.Count;

    public override int[] Ordering(int slot) => _slots[slot].Ordering;

    public override Tensor Expand(int slot) => _slots[slot].Tensor;

    public override SlotPattern Pattern(int slot) =>
        new(_slots[slot].Text.Replace("{", "{{").Replace("}", "}}"), new([Process.Partons.Count]), new([]));
}
