using System.Text.RegularExpressions;
using ColorGen.Core.Algebra;
using ColorGen.Core.Algebra.Parsing;
using ColorGen.Core.Requests;
using static System.FormattableString;

namespace ColorGen.Core.Bases;

/// <summary>The user's own structures, which may be complex and linearly dependent.</summary>
internal sealed class UserBasis : Basis
{
    private static readonly Regex s_numberInBrackets = new(@"(?<=[(\[,] ?)[0-9]+(?= ?[,)\]])");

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
            string message = $"{Mention.Option(argument)} is empty. List a structure, or leave it out.";
            throw new RequestException(ProblemKind.BadStructure, message, place);
        }
        Limits.CheckStructureCount(texts.Count, place);

        // All are read before any is expanded, so that a mistake or a limit is met at once.
        Structure[] structures = [.. Read(texts, argument)];
        _slots = Arrays.Of(texts.Count, slot => (texts[slot].Trim(), OrderingOf(structures[slot]), TensorOf(structures[slot])));

        // A row of the matrix pairs each term of one structure with each term that any of them has.
        TraceSum[] parts = [.. _slots.SelectMany(slot => slot.Tensor.Parts())];
        double monomials = parts.SelectMany(part => part.Monomials).Distinct().Count();
        Limits.CheckRowWork(parts.Max(part => part.Count) * monomials, place);
    }

    public override int Count => _slots.Length;

    public override string Rule => "A[k] is the whole coefficient of structure k of the request's list.";

    public override bool MayBeCheaperInTraces => true;

    public override SlotKey Key(int slot) => new(_slots[slot].Ordering);

    /// <summary>A slot is labelled by its number, since two structures can share an ordering, and can even be equal.</summary>
    public override string Label(int slot) => Invariant($"A[{slot}]");

    public override Tensor Expand(int slot) => _slots[slot].Tensor;

    /// <summary>
    /// The text has a placeholder for each leg, so that diagrams which differ only in their legs share one pattern.
    /// </summary>
    public override SlotPattern Pattern(int slot)
    {
        string[] legs = Array.ConvertAll(Legs(slot), leg => Invariant($"{leg}"));
        string text = _slots[slot].Text.Replace("{", "{{").Replace("}", "}}");
        string Hole(Match index) => Array.IndexOf(legs, index.Value) is >= 0 and var k ? Invariant($"{{{k}}}") : index.Value;
        return new(s_numberInBrackets.Replace(text, Hole), new([legs.Length]), new([]));
    }

    private IEnumerable<Structure> Read(IReadOnlyList<string> texts, string argument)
    {
        double work = 0;
        for (int slot = 0; slot < texts.Count; slot++)
        {
            Context.Cancellation.ThrowIfCancellationRequested();
            var place = new Place(argument, slot);
            Structure structure = StructureParser.Parse(texts[slot], Process, Context.StatedNormalization, place);
            double own = Fierz.Work(structure);
            Limits.CheckFierzWork(own, work += own, place);
            yield return structure;
        }
    }

    /// <summary>The partons in the order in which they are first written, one for each leg.</summary>
    private int[] OrderingOf(Structure structure)
    {
        IEnumerable<int> indices = structure.Terms.SelectMany(term => term.Factors).SelectMany(factor => factor.Indices);
        return [.. indices.Where(index => index >= 0).Union(Enumerable.Range(0, Process.Partons.Count)).Where(IsFirstOfLeg)];
    }

    private bool IsFirstOfLeg(int parton) =>
        Process.Partons[parton].Number is > 0 and var leg && (parton == 0 || Process.Partons[parton - 1].Number != leg);

    private Tensor TensorOf(Structure structure)
    {
        Structure unit = Context.Normalization == Normalization.Half ? Generators.FromHalf(structure) : structure;
        return Fierz.Expand(unit, Process, Context.Cancellation);
    }
}
