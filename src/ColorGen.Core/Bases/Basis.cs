using System.Globalization;
using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using static System.FormattableString;

namespace ColorGen.Core.Bases;

/// <summary>What the slots of a basis hold. Generated code passes the number on to the runtime.</summary>
public enum SlotKind
{
    /// <summary>The coefficients of any structures.</summary>
    Coefficients,

    /// <summary>Independent colour-ordered trees, from which the tree of any ordering follows.</summary>
    Trees,

    /// <summary>One-loop primitives with a gluon in the loop.</summary>
    Loops,

    /// <summary>One-loop primitives with a closed quark loop.</summary>
    QuarkLoops,
}

/// <summary>
/// The colour structures that the slots of an input span multiply. A basis says what it can do through its virtual members;
/// no code outside this folder knows its class.
/// </summary>
public abstract class Basis(BasisContext context)
{
    public BasisContext Context { get; } = context;

    public Process Process => Context.Process;

    public abstract int Count { get; }

    /// <summary>Sentences in ASCII that say which slots it has. They name each tensor that a structure can hold.</summary>
    public abstract string Rule { get; }

    public virtual SlotKind Kind => SlotKind.Coefficients;

    /// <summary>Whether each slot is a primitive amplitude, which its key alone names, and has a real tensor.</summary>
    public virtual bool IsMinimal => false;

    /// <summary>Whether each slot is one product of traces and open strings: one of <see cref="Monomials"/>.</summary>
    public virtual bool IsTrace => false;

    /// <summary>Whether the products of traces that it expands to can be fewer, or more symmetric, than its structures.</summary>
    public virtual bool MayBeCheaperInTraces => false;

    /// <summary>
    /// Whether its leading-colour sum is best taken from the highest power of N in its matrix. Otherwise that sum expands the
    /// amplitude in colour flows, and adds their squares.
    /// </summary>
    public virtual bool LeadsByMatrix => false;

    /// <summary>Set if its slots are all the orders of some gluons, so that its matrix needs no expansion.</summary>
    public virtual GluonOrders? Orders => null;

    /// <summary>
    /// <see cref="Orders"/>, if the basis is too long to list. Generated code then works out its slots from the first.
    /// </summary>
    public GluonOrders? ComputedOrders => Count > Limits.Subamplitudes ? Orders : null;

    /// <summary>The Fermi sign of slot 0. That of another slot follows by the parity of its pairing.</summary>
    public virtual int FirstFermiSign => 1;

    /// <summary>Each slot's product, if <see cref="IsTrace"/>; otherwise none.</summary>
    public virtual IEnumerable<Monomial> Monomials => [];

    /// <summary>The basis of some products of traces, in the given order.</summary>
    public static Basis OfMonomials(BasisContext context, IEnumerable<Monomial> monomials) => new TraceBasis(context, monomials);

    /// <summary>The basis of a user's own structures.</summary>
    /// <param name="context">The process and the normalization that the structures are written in.</param>
    /// <param name="texts">The structures.</param>
    /// <param name="argument">What problems call them.</param>
    public static Basis OfStructures(BasisContext context, IReadOnlyList<string> texts, string argument) =>
        new UserBasis(context, texts, argument);

    public abstract SlotKey Key(int slot);

    /// <summary>The tensor of a slot, with tr(λᵃλᵇ) = δ.</summary>
    public abstract Tensor Expand(int slot);

    public abstract SlotPattern Pattern(int slot);

    /// <summary>The slot of a key, if <see cref="IsMinimal"/> and there is one.</summary>
    public virtual SignedSlot? Find(SlotKey key, int sign = 1) => null;

    /// <summary>The slot of a product, if <see cref="IsTrace"/> and there is one; otherwise −1.</summary>
    public virtual int IndexOf(Monomial monomial) => -1;

    /// <summary>The slot whose tensor a relabelling turns this one's into, if the basis knows of one.</summary>
    public virtual SignedSlot? Image(int slot, Relabeling relabeling) => null;

    /// <summary>The basis that these slots follow from when each photon is a gluon, or null.</summary>
    public virtual Basis? WithGluonsForPhotons(BasisContext parent) => null;

    /// <summary>
    /// What tells a slot from all others of its basis: <c>A(1,2,3)</c>; <c>A(1,2;3,4,5)</c> for a product; and with the turns,
    /// as in <c>A(1,3,4,2 | 2-1R 4-3L)</c>, for a primitive with several quark lines.
    /// </summary>
    public virtual string Label(int slot)
    {
        int[] legs = Legs(slot);
        var factors = new List<string>();
        int first = 0;
        foreach (int length in Pattern(slot).FactorLengths)
        {
            factors.Add(string.Join(",", legs.Skip(first).Take(length)));
            first += length;
        }
        RoutedLine[] lines = Key(slot).Lines;
        string turns = lines.Length > 1 ? " | " + string.Join(" ", lines.Select(Spelled)) : "";
        return $"A({string.Join(";", factors)}{turns})";
    }

    /// <summary>Whether another basis has the same subamplitudes and structures, in the same order.</summary>
    public bool HasSlotsOf(Basis other)
    {
        bool Agree(int slot) => Key(slot) == other.Key(slot) && Pattern(slot).Structure == other.Pattern(slot).Structure;

        // Orders are listed by one rule, so the first slot settles the rest.
        int compared = Orders is not null && Orders == other.Orders ? 1 : Count;
        return this == other
            || (Count == other.Count && Count > 0 && Label(0) == other.Label(0) && Enumerable.Range(0, compared).All(Agree));
    }

    /// <summary>A slot's colour ordering, as partons.</summary>
    public int[] Ordering(int slot) => Key(slot).Ordering;

    /// <summary>A slot's colour ordering, as leg numbers.</summary>
    public int[] Legs(int slot) => Array.ConvertAll(Ordering(slot), Number);

    /// <summary>The leg number of the antiquark on each quark's line, for the quarks in rising order.</summary>
    public int[] Antiquarks(int slot)
    {
        int[] legs = Legs(slot);
        return [.. Pattern(slot).LineEnds.InRunsOf(2).OrderBy(ends => legs[ends[0]]).Select(ends => legs[ends[1]])];
    }

    /// <summary>The parity of a slot's pairing of quarks with antiquarks.</summary>
    public int Parity(int slot)
    {
        int[] antiquarks = Antiquarks(slot);
        int inversions = 0;
        for (int k = 0; k < antiquarks.Length; k++)
            inversions += antiquarks.Take(k).Count(earlier => earlier > antiquarks[k]);
        return Permutations.Sign(inversions);
    }

    /// <summary>
    /// The sign that a user multiplies a slot's subamplitude by. It is +1 for traces and for a user's structures, whose
    /// coefficients hold the sign already.
    /// </summary>
    public int FermiSign(int slot) => IsMinimal && Process.Quarks.Length > 1 ? FirstFermiSign * Parity(0) * Parity(slot) : 1;

    /// <summary>A slot's structure as users see it.</summary>
    public string Text(int slot) =>
        string.Format(CultureInfo.InvariantCulture, Pattern(slot).Structure, [.. Legs(slot).Cast<object>()]);

    protected static string WithHoles(Structure structure, int[] ordering) =>
        StructureText.Write(structure, parton => Invariant($"{{{Array.IndexOf(ordering, parton)}}}"));

    private int Number(int parton) => Process.Partons[parton].Number;

    private string Spelled(RoutedLine line) =>
        Invariant($"{Number(line.Quark)}-{Number(line.Antiquark)}{(line.Turn == LoopTurn.Right ? 'R' : 'L')}");
}
