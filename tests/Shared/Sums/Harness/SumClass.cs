using System.Reflection;

namespace ColorGen.Sums.Tests.Harness;

/// <summary>
/// A class of this assembly with a <c>[ColorSum]</c>. Most theories run over every class that has the member they test, so
/// a new declaration is tested at once.
/// </summary>
internal sealed record SumClass(string Name, ColorSumAttribute Request, ColorSumEvaluator Sums)
{
    public static SumClass[] All { get; } =
    [
        .. from type in typeof(SumClass).Assembly.GetTypes()
           from request in type.GetCustomAttributes<ColorSumAttribute>()
           select new SumClass(type.Name, request, (ColorSumEvaluator)type.GetProperty("Instance")!.GetValue(null)!)
           {
               IsRepresentative = type.IsDefined(typeof(RepresentativeAttribute)),
           },
    ];

    public bool IsRepresentative { get; private init; }

    /// <summary>The number of colours that the oracle takes.</summary>
    public double N { get; init; } = Request.Nc;

    public bool Half => Request.Normalization == ColorNormalization.Half;
    public bool IsBuiltIn => Request is { TreeStructures: null, LoopStructures: null, TwoLoopStructures: null }
        && Request is { TreeStructuresFile: null, LoopStructuresFile: null, TwoLoopStructuresFile: null };
    public bool IsMinimal => IsBuiltIn && Request.Basis == ColorBasis.Minimal;
    public bool IsTrace => IsBuiltIn && Request.Basis == ColorBasis.Trace;
    public int[] Partons => [.. Sums.Legs.Where(leg => leg.IsParton).Select(leg => leg.Number)];
    public int[] Gluons => LegsOf(LegKind.Gluon);
    public int[] Quarks => LegsOf(LegKind.Quark);
    public int[] Photons => LegsOf(LegKind.Photon);

    /// <summary>Whether its one-loop input is the paper's primitive amplitudes of gluons and at most one quark line.</summary>
    public bool HasPrimitives => HasMinimalLoop && Quarks.Length <= 1 && Partons.Length == Sums.LegCount;

    public bool HasMinimalLoop => IsMinimal && Request.Loop > 0 && Partons.Length > 0;

    /// <summary>Whether a colourless leg couples to closed quark loops: any but a single W or its decay products.</summary>
    public bool HasBosons => Sums.Legs.Where(leg => !leg.IsParton).Select(leg => leg.Name).ToArray()
        is not ([] or ["w+"] or ["e+", "ve"]);

    public bool HasPhotonMembers => HasMinimalLoop && Photons.Length > 0;

    /// <summary>How many structures or graphs the oracle can add up and square in a moment.</summary>
    public int Budget => Partons.Length <= 6 || Gluons.Length <= 2 ? 120 : 6;

    /// <summary>The distinct ways in which the slots of the tree join quarks with antiquarks.</summary>
    public QuarkLine[][] Pairings =>
        [.. Sums.TreeBasis.Select(slot => slot.QuarkLines.ToArray()).DistinctBy(lines => string.Concat(lines))];

    public static SumClass Named(string name) => All.Single(generated => generated.Name == name);

    /// <summary>The cases of a theory. The quick suite runs only those of the representative classes.</summary>
    public static TheoryData<string> Where(Func<SumClass, bool> wanted) =>
    [
        .. from found in All.Where(wanted)
           let row = new TheoryDataRow<string>(found.Name)
           select found.IsRepresentative ? row : row.WithTrait("Suite", "Full"),
    ];

    /// <summary>The class of that name, its sums, and random numbers that are the same in every run.</summary>
    public static (SumClass, ColorSumEvaluator, Random) Open(string name) =>
        (Named(name), Named(name).Sums, new(name.Sum(letter => letter)));

    public int[] LegsOf(LegKind kind) => [.. Sums.Legs.Where(leg => leg.Kind == kind).Select(leg => leg.Number)];

    /// <summary>Whether the other class has the same number of colours and legs of the same kinds.</summary>
    public bool IsLike(SumClass other) =>
        N == other.N && Sums.Legs.Select(leg => leg.Kind).SequenceEqual(other.Sums.Legs.Select(leg => leg.Kind));

    /// <summary>Random subamplitudes, sparse if they are many: pairs of neighbouring slots, which interfere most.</summary>
    public Complex[] Input(SubamplitudeBasis basis, Random random)
    {
        if (basis.Count <= Budget)
            return random.NextVector(basis.Count);
        var input = new Complex[basis.Count];
        foreach (int slot in random.NextOrdering(Enumerable.Range(0, basis.Count - 1)).Take(Budget / 2))
            (input[slot], input[slot + 1]) = (random.NextComplex(), random.NextComplex());
        return input;
    }

    public Amplitude Tree(Complex[] tree) => Amplitude(Sums.TreeBasis, tree);

    public Amplitude Loop(Complex[] loop, Complex[] quarkLoop, double nf) =>
        new([.. Parts(Sums.LoopBasis, loop, 1), .. Parts(Sums.QuarkLoopBasis, quarkLoop, nf)], N, Half);

    /// <summary>The plain sum of slot × printed structure.</summary>
    public Amplitude Amplitude(SubamplitudeBasis basis, Complex[] values) => new([.. Parts(basis, values, 1)], N, Half);

    public Amplitude Structure(Subamplitude slot) => new([StructureReader.Read(slot.Structure, N)], N, Half);

    /// <summary>Graphs, whose colour factors have tr(λᵃλᵇ) = δ, as an amplitude in this class's normalization.</summary>
    public Amplitude Dress(IEnumerable<Term[]> graphs)
    {
        double factor = Half ? Math.Pow(2, -0.5 * Gluons.Length) : 1;
        return new([.. graphs.Select(graph => Array.ConvertAll(graph, term => factor * term))], N, half: false, Photons);
    }

    private IEnumerable<Term[]> Parts(SubamplitudeBasis basis, Complex[] values, double factor) =>
        from slot in Enumerable.Range(0, basis.Count)
        where values[slot] != 0
        select Array.ConvertAll(StructureReader.Read(basis[slot].Structure, N), term => factor * values[slot] * term);
}
