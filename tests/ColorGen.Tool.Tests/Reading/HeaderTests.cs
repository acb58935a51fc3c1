using System.Numerics;
using System.Reflection;
using System.Text.RegularExpressions;
using ColorGen.Core.Bases;
using ColorGen.Core.Requests;
using ColorGen.Oracles;

namespace ColorGen.Tool.Tests.Reading;

/// <summary>What a header says is true, and is enough.</summary>
public class HeaderTests
{
    [Theory]
    [InlineData("qbq ggg", 1, "", 6)]
    [InlineData("gggg", 2, "", 7)]
    [InlineData("qbq QbQ g", 1, "", 6)]
    [InlineData("7g", 0, "", 1)]
    [InlineData("ggg", 0, "f(1,2,3); Tr(1,2,3) + 1/3 Nc Tr(3,2,1); d(1,2,3)", 1)]
    public void Each_entry_is_the_colour_sum_of_its_two_structures(string process, int loop, string own, int matrices)
    {
        var header = new ReadHeader(new(process) { Loop = loop, TreeStructures = own == "" ? null : new(own.Split("; ")) });

        Assert.Equal(matrices, header.Matrices.Count());
        foreach (ReadMatrix matrix in header.Matrices)
        {
            foreach (int? n in (int?[])[null, 5])
            {
                ColorVector[] bras = Structures(matrix.Bra, n ?? 3), kets = Structures(matrix.Ket, n ?? 3);
                foreach (int row in matrix.Rows)
                    AssertClose(kets.Select(ket => ColorVector.Overlap(bras[row], ket)), matrix.Row(row, n));
            }
        }

        ColorVector[] Structures(string name, int n)
        {
            Basis basis = header.Program.Bases.Single(named => named.Name == name).Basis;
            return [.. Enumerable.Range(0, basis.Count).Select(slot => Vector(basis.Text(slot), n))];
        }
    }

    // The paper's nloqqggsum, with its columns p = 2, 3, 4 put in the order of the slots.
    [Fact]
    public void A_quark_pair_at_one_loop_has_the_papers_matrix()
    {
        const double N = 7, E = 1 / (N * N), C4 = N * N * (N * N - 1);
        ReadMatrix matrix = new ReadHeader(new("qbq gg") { Loop = 1 }).Matrices.Single(m => m is { Bra: "Tree", Ket: "Loop" });

        AssertClose([C4 * E * E, C4 * E * (1 + E), C4 * E, 0, C4 * E, C4], matrix.Row(0, (int)N));
        AssertClose([C4 * E * (1 + E), C4 * E * E, C4 * E, C4, C4 * E, 0], matrix.Row(1, (int)N));
    }

    [Theory, InlineData("qbq gg"), InlineData("qbq ggg")]
    public void A_one_loop_matrix_has_the_groups_and_the_columns_of_the_tool(string process)
    {
        static string[] Headings(string text) => [.. Regex.Matches(text, @"p = \d|\[\d+\](?!  \()").Select(found => found.Value)];
        string header = new ReadHeader(new(process) { Loop = 1, Only = new(["Virtual"]) }).Text;

        Assert.Equal(
            Headings(Colorgen.Run($"matrix \"{process}\" --loop 1 --sum virtual").Succeeded()),
            Headings(header[header.IndexOf("\nC(Tree, Loop)", StringComparison.Ordinal)..]));
        Assert.DoesNotMatch(@"(?m)^ +[a-oq-z] = ", header);
    }

    [Theory, InlineData("7g", 0, "Tree"), InlineData("qbq 4g", 1, "Loop"), InlineData("6g", 1, "Loop")]
    public void Columns_that_the_bases_do_not_list_stand_with_their_orderings(string process, int loop, string ket)
    {
        var header = new ReadHeader(new(process) { Loop = loop });
        Basis basis = header.Program.Bases.Single(named => named.Name == ket).Basis;

        Assert.Equal(
            Enumerable.Range(0, basis.Count).ToDictionary(slot => slot, slot => basis.Label(slot)[1..]),
            header.Matrices.First(matrix => matrix.Ket == ket).Labels);
    }

    [Fact]
    public void The_matrices_of_the_pairs_conserve_colour()
    {
        const int N = 4;
        ReadMatrix[] matrices = [.. new ReadHeader(new("qbq ggg") { Correlators = true }).Matrices];
        (ReadMatrix plain, ReadMatrix pairs) = (matrices.Single(m => !m.HasPairs), matrices.Single(m => m.HasPairs));

        foreach (int i in Enumerable.Range(1, 5))
        {
            double casimir = i <= 2 ? (N * N - 1) / (2.0 * N) : N;
            string[] names = [.. Enumerable.Range(1, 5).Except([i]).Select(j => $"T{Math.Min(i, j)}.T{Math.Max(i, j)}")];
            foreach (int row in plain.Rows)
            {
                IEnumerable<Complex> total = names.Select(name => pairs.Row(row, N, name).AsEnumerable())
                    .Aggregate((a, b) => a.Zip(b, Complex.Add));
                AssertClose(plain.Row(row, N).Select(entry => -casimir * entry), total);
            }
        }
    }

    // The sums themselves are held to the reference values.
    [Theory, InlineData("qbq gg", 2), InlineData("5g", 1)]
    public void Double_correlators_and_tripoles_have_the_matrices_of_their_sums(string process, int rows)
    {
        var header = new ReadHeader(new(process) { Loop = 1, DoubleCorrelators = true, LoopCorrelators = true });
        ReadMatrix Starting(char first, string ket) =>
            header.Matrices.First(matrix => matrix.Ket == ket && matrix.Operators[0].StartsWith(first));
        (ReadMatrix doubles, ReadMatrix tripoles) = (Starting('(', "Tree"), Starting('f', "Loop"));
        int[] legs = [.. Enumerable.Range(1, header.Program.Process.Legs.Count)];
        string[] pairs = [.. from i in legs from j in legs where i < j select $"(T{i}.T{j})"];
        string[] triples = [.. from i in legs from j in legs from k in legs where i < j && j < k select $"f T{i} T{j} T{k}"];

        Assert.Equal(rows, doubles.Rows.Length);
        Assert.Equal(pairs.Length * (pairs.Length + 1) / 2, doubles.Operators.Length);
        double[] Double(params int[] slots) => Results("CorrelateDouble", slots);
        double[] first = Double(0), second = Double(1), both = Double(0, 1);
        foreach (string name in doubles.Operators)
        {
            int at = Array.IndexOf(pairs, name[..7]) * pairs.Length + Array.IndexOf(pairs, name[7..]);
            AssertClose([1, first[at], (both[at] - first[at] - second[at]) / 2], [1, .. doubles.Row(0, 3, name)[..2]]);
        }

        double[][] columns =
            [.. tripoles.Row(0, 3, triples[0]).Select((_, k) => Results("CorrelateTreeLoopTripole", [0], [k], []))];
        Complex[] expected =
            [.. triples.SelectMany((_, t) => columns.Select(values => new Complex(values[2 * t], values[2 * t + 1])))];
        Assert.Contains(expected, entry => entry.Magnitude > 1);
        AssertClose(expected, triples.SelectMany(name => tripoles.Row(0, 3, name)));

        // Each input has ones in some slots.
        double[] Results(string name, params int[][] ones)
        {
            var sum = header.Program.Sums.Single(entry => entry.Sum.UniqueName == name).Sum;
            Complex[][] inputs = [.. sum.Inputs.Zip(ones, (input, own) =>
                Enumerable.Range(0, input.Size).Select(k => (Complex)own.Count(k)).ToArray())];
            return [.. Interpreter.Run(sum.Plan, inputs, [0]).Select(lanes => lanes.Real + lanes.Imaginary)];
        }
    }

    [Theory, Trait("Suite", "Full")]
    [InlineData("8g")]
    [InlineData("\"qbq QbQ gg\" --loop 1 --normalization half --correlators")]
    [InlineData("\"g g > t t~ g g g\" --basis trace --loop 2")]
    [InlineData("\"qbq 4g\" --loop 1 --loop-correlators --double-correlators")]
    [InlineData("6g --exchange")]
    [InlineData("\"u u~ > u u~ g g g e+ e-\"")]
    public void Each_command_prints_its_matrices(string request)
    {
        string file = Colorgen.Run($"emit {request} --language c --name sums").Succeeded();
        string header = Regex.Replace(file[..file.IndexOf("\n\n", StringComparison.Ordinal)], @"\n// {9}(?! )", " ");
        MatchCollection commands = Regex.Matches(header, @"// +([CE]\(.*):\n// +colorgen (.*)");

        Assert.NotEmpty(commands);
        foreach (Match command in commands)
        {
            string printed = Colorgen.Run(command.Groups[2].Value).Succeeded();

            // One row is printed on its side, with a numbered line for each column.
            foreach (Match size in Regex.Matches(command.Groups[1].Value, @"\d+ x (\d+)"))
                Assert.Matches($@"\n +{int.Parse(size.Groups[1].Value, null) - 1} +(T|Tr)?\(", printed);
        }
    }

    [Fact]
    public void The_command_for_own_structures_reads_them_from_a_file()
    {
        string[] structures = [.. Enumerable.Range(1, 30).Select(k => $"Tr(1,2,3) + {k} Tr(3,2,1)")];
        var header = new ReadHeader(new("ggg") { TreeStructures = new(structures) });
        using var folder = new Folder();
        folder.Write("structures0.txt", string.Join('\n', structures));

        string[] words = Colorgen.Arguments(header.Lines.Single(line => line.Contains("colorgen matrix")));
        words[Array.IndexOf(words, "structures0.txt")] = folder["structures0.txt"];
        string printed = Colorgen.Run(words[1..]).Succeeded();

        Assert.Matches(@"\n +29 ", printed);
    }

    [Theory, InlineData(Normalization.Unit), InlineData(Normalization.Half)]
    public void Each_definition_of_a_vertex_holds(Normalization normalization)
    {
        var request = new SumRequest("ggg") { Normalization = normalization, TreeStructures = new(["F(1,2,3) + d(1,2,3)"]) };
        string[] differences =
        [
            .. Regex.Matches(new ReadHeader(request).Text, @"(?m)^  ([fFd]\(a,b,c\)) = (.*?)(, |$)")
                .Select(sides => $"Tr(a,b,c) + {sides.Groups[1]} - ({sides.Groups[2]})")
                .Select(text => text.Replace("a", "1").Replace("b", "2").Replace("c", "3")),
        ];

        // If each difference is zero, all the structures are one trace.
        var header = new ReadHeader(request with { TreeStructures = new([.. differences, "Tr(1,2,3)"]) });
        ReadMatrix matrix = header.Matrices.Single();
        Assert.Equal(3, differences.Length);
        Assert.Single(matrix.Rows.SelectMany(row => matrix.Row(row, 4)).Distinct());
    }

    [Theory]
    [InlineData("qbq gg", "", "T")]
    [InlineData("6g", "", "Tr f F")]
    [InlineData("qbq QbQ", "T(x,2,1) T(x,4,3); Identity(2,1) delta(4,3)", "T Identity")]
    [InlineData("triplet~ triplet~ sextet g", "K6(m,1,2) T6(4,3,m)", "K6 K6Bar T6")]
    [InlineData("u d > triplet~", "EpsilonBar(1,2,3)", "EpsilonBar")]
    public void The_tensors_that_are_used_are_defined(string process, string own, string tensors)
    {
        var header = new ReadHeader(new(process) { TreeStructures = own == "" ? null : new(own.Split("; ")) });
        string section = header.Text.Split("\n\n").Single(block => block.StartsWith("TENSORS", StringComparison.Ordinal));

        Assert.Equal(tensors.Split(' '), Regex.Matches(section, @"(?m)^  (\w+)\(").Select(line => line.Groups[1].Value));
    }

    [Fact]
    public void With_an_epsilon_no_entry_is_a_polynomial() =>
        Assert.EndsWith("  6", new ReadHeader(new("u d > triplet~") { TreeStructures = new(["EpsilonBar(1,2,3)"]) }).Lines[^1]);

    [Fact]
    public void Nothing_is_listed_twice()
    {
        var header = new ReadHeader(new("qbq ggg") { Loop = 1, Flows = true, Expansion = true });
        string[] slots = [.. header.Lines.Where(line => Regex.IsMatch(line, @"^ +\d+  A\(")).Select(line => line.Trim())];

        // The tree is also the traces and the flows; the others are the two loops and their traces.
        Assert.Equal(6 + 24 + 12 + 11, slots.Length);
        Assert.Distinct(header.Matrices.Select(matrix => string.Join(' ', new[] { matrix.Bra, matrix.Ket }.Order())));
    }

    [Fact]
    public void The_request_names_every_option()
    {
        var request = new SumRequest("ggg")
        {
            Loop = 2,
            TreeStructures = new(["f(1,2,3)"]),
            LoopStructures = new(["f(1,2,3)"]),
            TwoLoopStructures = new(["f(1,2,3)"]),
            Only = new(["Born"]),
        };
        // Only a line with p and j has flavours.
        string[] others =
            [nameof(request.Process), nameof(request.Flavors), nameof(request.StatedBasis), nameof(request.StatedNormalization)];
        PropertyInfo[] options = [.. typeof(SumRequest).GetProperties().ExceptBy(others, option => option.Name)];
        foreach (PropertyInfo option in options.Where(option => option.PropertyType == typeof(bool)))
            option.SetValue(request, true);

        string text = new ReadHeader(request).Text.Replace('\n', ' ');
        Assert.All(options, option => Assert.Contains($" {option.Name} = ", text));
    }

    private static ColorVector Vector(string structure, int n) => new(StructureReader.Read(structure, n), n, []);

    private static void AssertClose(IEnumerable<Complex> expected, IEnumerable<Complex> found)
    {
        static double[] Parts(IEnumerable<Complex> numbers) => [.. numbers.SelectMany(z => (double[])[z.Real, z.Imaginary])];
        Expect.Close(Parts(expected), Parts(found), 1e-12);
    }
}
