using ColorGen.Core.Algebra;
using ColorGen.Core.Algebra.Parsing;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Bases;

/// <summary>The user's own structures, which may be complex and linearly dependent.</summary>
internal sealed class UserBasis : Basis
{
    private readonly (string Text, int[] Ordering, Tensor Tensor)[] _slots;

    /// <param name="context">The process and the normalization that the structures are written in.</param>
    /// <param name="texts">The structures.</param>
    /// <param name="argument">The request's property that they come from.</param>
    public UserBasis(BasisContext context, IReadOnlyList<string> texts, string argument)
        : base(context)
    {
        var place = new Place(argument);
        if (texts.Count == 0)
        {
            string message = $"{argument} is empty. List a structure, or leave it out.";
            throw new RequestException(ProblemKind.BadStructure, message, place);
        }
        Limits.CheckStructureCount(texts.Count, place);

        // All are read before any is expanded, so that a mistake or a limit is met at once.
        Structure[] structures = [.. Read(texts, argument)];
        _slots = Arrays.Of(texts.Count, slot => (texts[slot].Trim(), OrderingOf(structures[slot]), TensorOf(structures[slot])));
        Limits.CheckRowWork(_slots.Select(slot => slot.Tensor), place);
    }

    public override int Count => _slots.Length;

    public override bool MayBeCheaperInTraces => true;

    public override SlotKey Key(int slot) => new(_slots[slot].Ordering);

    /// <summary>Structures can share an ordering, and can even be equal.</summary>
    public override string Label(int slot) => FormattableString.Invariant($"A[{slot}]");

    public override Tensor Expand(int slot) => _slots[slot].Tensor;

    public override SlotPattern Pattern(int slot) =>
        new(_slots[slot].Text.Replace("{", "{{").Replace("}", "}}"), new([Process.Partons.Count]), new([]));

    private IEnumerable<Structure> Read(IReadOnlyList<string> texts, string argument)
    {
        double work = 0;
        for (int slot = 0; slot < texts.Count; slot++)
        {
            Context.Cancellation.ThrowIfCancellationRequested();
            var place = new Place(argument, slot);
            Structure structure = StructureParser.Parse(texts[slot], Process, place);
            work += Fierz.Work(structure);
            Limits.CheckFierzWork(work, place);
            yield return structure;
        }
    }

    /// <summary>The partons in the order in which they are first written.</summary>
    private int[] OrderingOf(Structure structure)
    {
        IEnumerable<int> indices = structure.Terms.SelectMany(term => term.Factors).SelectMany(factor => factor.Indices);
        return [.. indices.Where(index => index >= 0).Union(Enumerable.Range(0, Process.Partons.Count))];
    }

    private Tensor TensorOf(Structure structure)
    {
        Structure unit = Context.Normalization == Normalization.Half ? Generators.FromHalf(structure) : structure;
        return Fierz.Expand(unit, Process, Context.Cancellation);
    }
}
