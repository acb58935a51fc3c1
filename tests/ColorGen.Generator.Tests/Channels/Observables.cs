using System.Numerics;
using ColorGen.Oracles;

namespace ColorGen.Generator.Tests.Channels;

/// <summary>
/// All that some sums give for one amplitude, in a form that does not depend on which slots they have or on their order. In a
/// minimal basis the amplitude is random numbers on cubic graphs. Vectors in a trace basis come in the slots of a reference.
/// </summary>
/// <param name="sums">The sums.</param>
/// <param name="reference">Sums of the same process. They may be the same ones.</param>
/// <param name="isTrace">Whether the inputs are in the trace basis.</param>
internal sealed class Observables(ColorSumEvaluator sums, ColorSumEvaluator reference, bool isTrace)
{
    private const int Graphs = 40, Points = 3;
    private const double Nf = 4.5;

    private readonly Dictionary<string, Complex[]> _found = [];
    private readonly Random _random = new(1);
    private readonly int[] _partons = [.. reference.Legs.Where(leg => leg.IsParton).Select(leg => leg.Number)];
    private readonly QuarkLine[][] _pairings =
        [.. reference.TreeBasis.Select(slot => slot.QuarkLines.ToArray()).DistinctBy(lines => string.Concat(lines))];

    private int Entries => sums.LegCount * sums.LegCount;

    public Dictionary<string, Complex[]> All()
    {
        Complex[] tree = Draw(each => each.TreeBasis), other = Draw(each => each.TreeBasis);
        AddTrees(tree, other);
        AddFlows(tree);
        AddExchange(tree);
        if (sums.Loop > 0)
            AddLoops(tree, Draw(each => each.LoopBasis, quarkLoop: false), Draw(each => each.QuarkLoopBasis, quarkLoop: true));
        if (sums.GluonTreeSize > 0)
            AddPhotons(other);
        return _found;
    }

    private void AddTrees(Complex[] tree, Complex[] other)
    {
        int pairs = sums.Pairs.Length, triples = sums.Triples.Length;
        IEnumerable<int> legs = Enumerable.Range(1, sums.LegCount);
        Complex[] batch = Batch(tree);
        Add("Born", () => [sums.Born(tree)]);
        Add("LeadingColorBorn", () => [sums.LeadingColorBorn(tree), sums.Interference(other, tree)]);
        Add<double>("BornExpansion", sums.BornPowers.Length, output => sums.BornExpansion(tree, output));
        Add<double>("Correlate", Entries, output => sums.Correlate(tree, output));
        Add<Complex>("Correlate two", Entries, output => sums.Correlate(other, tree, output));
        Add<double>("CorrelateSum", Entries, output => sums.CorrelateSum([.. tree, .. other], output));
        Add<double>("CorrelateBatch", Entries * Points, output => sums.CorrelateBatch(batch, output));
        Add("Correlate pair", () => [.. from i in legs from j in legs select (Complex)sums.Correlate(tree, i, j)]);
        Add<double>("CorrelateDouble", pairs * pairs, output => sums.CorrelateDouble(tree, output));
        Add<double>("CorrelateDoubleBatch", pairs * pairs * Points, output => sums.CorrelateDoubleBatch(batch, output));
        Add<double>("CorrelateTripole", triples, output => sums.CorrelateTripole(tree, output));
        Add<double>("CorrelateTripoleBatch", triples * Points, output => sums.CorrelateTripoleBatch(batch, Points, output));
        AddVector("ToTraceBasis", each => each.TraceBasis, output => sums.ToTraceBasis(tree, output));
        AddVector("ApplyCorrelator", each => each.TraceLoopBasis, output => sums.ApplyCorrelator(tree, 2, 4, output));
        foreach (QuarkLine[] lines in isTrace ? [] : _pairings)
        {
            int[][] orderings = [.. Enumerable.Range(0, 20).Select(_ => _random.NextOrdering(_partons))];
            Add(
                $"TreeOfOrdering {string.Concat(lines)}",
                () => [.. orderings.Select(order => TreeRelations.TreeOfOrdering(sums.TreeBasis, tree, lines, order))]);
        }
    }

    private void AddFlows(Complex[] tree)
    {
        bool[] incoming = _random.GetItems([true, false], sums.LegCount);
        int[] color = new int[sums.LegCount], anticolor = new int[sums.LegCount];
        var weights = new double[sums.FlowCount];
        foreach (Subamplitude structure in reference.FlowBasis)
        {
            int flow = sums.FlowBasis.IndexOf(structure.Structure);
            sums.FlowWeights(tree, weights);
            sums.FlowTags(flow, color, anticolor);
            Add($"Flow {structure}", () => [weights[flow], .. color.Concat(anticolor).Select(tag => (Complex)tag)]);
            sums.FlowTags(flow, incoming, color, anticolor);
            Add($"Crossed flow {structure}", () => [.. color.Concat(anticolor).Select(tag => (Complex)tag)]);
        }
    }

    private void AddExchange(Complex[] tree)
    {
        Complex[] full = new Complex[sums.FullSize], weights = _random.NextVector(sums.Pairs.Length);
        AddVector("ApplyExchange", each => each.FullBasis, output =>
        {
            sums.ToFullBasis(tree, full);
            sums.ApplyExchange(weights, full, output);
        });
    }

    private void AddLoops(Complex[] tree, Complex[] loop, Complex[] quarks)
    {
        Add("Virtual", () => [sums.TreeLoopInterference(tree, loop, quarks, Nf), sums.LoopSquared(loop, quarks, Nf)]);
        Add<double>("VirtualExpansion", sums.VirtualPowers.Length, output => sums.VirtualExpansion(tree, loop, quarks, output));
        Add<Complex>("CorrelateTreeLoop", Entries, output => sums.CorrelateTreeLoop(tree, loop, quarks, Nf, output));
        Add<Complex>(
            "CorrelateTreeLoopBatch",
            Entries * Points,
            output => sums.CorrelateTreeLoopBatch(Batch(tree), Batch(loop), Batch(quarks), Nf, output));
        Add<double>("CorrelateLoopSum", Entries, output => sums.CorrelateLoopSum(loop, quarks, Nf, output));
        Add<Complex>("Tripole", sums.Triples.Length, output => sums.CorrelateTreeLoopTripole(tree, loop, quarks, Nf, output));
        AddVector("LoopToTraceBasis", each => each.TraceLoopBasis, output => sums.LoopToTraceBasis(loop, quarks, Nf, output));
        AddVector("ApplyLoopCorrelator", each => each.TwoLoopBasis, output => sums.ApplyLoopCorrelator(loop, 5, 1, output));
        if (isTrace)
            return;

        // The double poles of the primitives add up to the correlators, which ties turns and neighbours to the leg numbers.
        Complex[] poles = [.. sums.LoopBasis.Select(slot => slot.SoftPairs.Sum(pair => pair.I * pair.J) * TreeOf(slot))];
        Add("Soft poles", () => [sums.Virtual(tree, poles, new Complex[sums.QuarkLoopSize], Nf)]);

        // The check of users' primitives accepts the manual's poles, here with each invariant −exp(i j).
        Complex[] doubles = [.. sums.LoopBasis.Select(slot => -slot.SoftPairs.Length * TreeOf(slot))];
        Complex[] singles =
            [.. sums.LoopBasis.Zip(poles, (slot, log) => log + (13 * slot.OutermostLines - 22) * TreeOf(slot) / 6)];
        PoleReport report = LoopRelations.CheckPoles(sums.TreeBasis, tree, sums.LoopBasis, doubles, singles, Invariant);
        Assert.True(report.Holds(), $"{sums}: {report}");

        static double Invariant(int i, int j) => -Math.Exp(i * j);

        Complex TreeOf(Subamplitude slot) =>
            TreeRelations.TreeOfOrdering(sums.TreeBasis, tree, slot.QuarkLines.AsSpan(), slot.Legs.AsSpan());
    }

    private void AddPhotons(Complex[] other)
    {
        double[] charges = [.. Enumerable.Range(1, _pairings[0].Length).Select(line => 0.7 * line * line - 1)];
        double[] flavors = [0.4, -1.3];
        Complex[] tree = new Complex[sums.TreeSize], loop = new Complex[sums.LoopSize], quarks = new Complex[sums.QuarkLoopSize];
        Complex[] parents = Draw(each => each.GluonTreeBasis);
        if (charges is [var charge])
            sums.TreeFromGluons(parents, charge, tree);
        else
            sums.TreeFromGluons(parents, charges, tree);
        Add("TreeFromGluons", () => [sums.Born(tree)]);
        if (sums.Loop == 0)
            return;

        Complex[] gluonLoop = Draw(each => each.GluonLoopBasis, quarkLoop: false);
        Complex[] gluonQuarks = Draw(each => each.GluonQuarkLoopBasis, quarkLoop: true);
        if (charges.Length == 1)
        {
            sums.LoopFromGluons(gluonLoop, charges[0], loop);
            sums.QuarkLoopFromGluons(gluonQuarks, charges[0], flavors, quarks);
        }
        else
        {
            sums.LoopFromGluons(gluonLoop, charges, loop);
            sums.QuarkLoopFromGluons(gluonQuarks, charges, flavors, quarks);
        }
        Add("LoopFromGluons", () => [sums.TreeLoopInterference(other, loop, quarks, Nf)]);
    }

    /// <summary>
    /// A tree, or one of the two kinds of loop. Its overall sign is that of the reference, whose slot 0 may be another.
    /// </summary>
    private Complex[] Draw(Func<ColorSumEvaluator, SubamplitudeBasis> basisOf, bool? quarkLoop = null)
    {
        SubamplitudeBasis basis = basisOf(sums), model = basisOf(reference);
        var slots = new Complex[basis.Count];
        if (isTrace || basis.Count == 0)
        {
            foreach (Subamplitude slot in model)
                slots[basis.IndexOf(slot.Structure)] = _random.NextComplex();
            return slots;
        }

        int[] legs = [.. model[0].Legs.Order()];
        bool hasBosons = legs.Length < sums.LegCount && sums.Legs.All(leg => leg.Name != "w+");
        int sign = sums.TreeBasis.First(slot => PairingOf(slot) == 0).FermiSign;
        Complex[][] byPairing = [.. _pairings.Select(lines =>
        {
            var graphs = new CubicGraphs(legs, lines, _random) { HasBosons = hasBosons };
            Graph Next() => quarkLoop is { } closed ? graphs.OneLoop(closed) : graphs.Tree();
            return new GraphSum(Graphs, _random, Next).In(basis);
        })];
        int next = 0;
        basis.Fill(slots, slot => sign * byPairing[PairingOf(slot)][next++]);
        return slots;
    }

    private int PairingOf(Subamplitude slot) => Array.FindIndex(_pairings, lines => slot.QuarkLines.SequenceEqual(lines));

    private static Complex[] Batch(Complex[] slots) =>
        [.. slots.SelectMany(slot => Enumerable.Range(1, Points).Select(p => p * slot))];

    /// <summary>A sum that the options do not ask for is left out.</summary>
    private void Add(string name, Func<Complex[]> values)
    {
        try
        {
            _found.Add(name, values());
        }
        catch (NotSupportedException)
        {
        }
    }

    private void Add<T>(string name, int length, Action<T[]> write)
        where T : INumberBase<T> => Add(name, () =>
    {
        var output = new T[length];
        write(output);
        return Array.ConvertAll(output, Complex.CreateChecked);
    });

    private void AddVector(string name, Func<ColorSumEvaluator, SubamplitudeBasis> basisOf, Action<Complex[]> write) =>
        Add(name, () =>
        {
            var output = new Complex[basisOf(sums).Count];
            write(output);
            return [.. basisOf(reference).Select(slot => output[basisOf(sums).IndexOf(slot.Structure)])];
        });
}
