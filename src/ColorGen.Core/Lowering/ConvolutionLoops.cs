using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>
/// Lowers a convolution to one routine with three loops: over rows, over elements of the group, and over terms.
/// </summary>
/// <remarks>
/// The table of a row has its length, and for each term where its orbit starts and where its element's products start. A term's
/// slot is the start of the orbit plus a product. Several elements go side by side: they share the term's entries and its weight,
/// and their additions overlap in time.
/// </remarks>
internal static class ConvolutionLoops
{
    public static CountedCall Lower(Convolve convolve, LibraryBuilder library)
    {
        int order = convolve.Order, origin = Math.Min(convolve.From, convolve.To);
        var table = new List<int>();
        foreach (ConvolutionRow row in convolve.Rows)
        {
            table.Add(row.Terms.Length);
            foreach (ConvolutionTerm term in row.Terms)
                table.AddRange([convolve.From - origin + term.Orbit * order, term.Element * order]);
        }
        int width = Enumerable.Range(1, Costs.Chains).Last(elements => order % elements == 0);
        int weights = library.Constants(convolve.Rows.SelectMany(row => row.Terms).Select(term => term.Weight));
        int terms = library.Indices(table), products = library.Indices(convolve.Products);
        int[] arguments = [convolve.Rows.Length, order / width, terms, weights, products, convolve.To - origin];
        return new CountedCall(new Call(Write(width, library), arguments) { WorkOffset = origin }, convolve.Cost);
    }

    private static Routine Write(int width, LibraryBuilder library)
    {
        Statement[] elements =
        [
            new LetIndex("term", new Position("terms")),
            new LetIndex("weight", new Position("weights")),
            .. Enumerable.Range(0, width).Select(k => new Let(Sum(k).Name, new Zero())),
            new Repeat("step", new Position("length"), new(Term(width))),
            .. Enumerable.Range(0, width).Select(k => new LetIndex(Slot('o', k), new Position("target", k))),
            .. Enumerable.Range(0, width).Select(k => new Write(Space.Work, new Position(Slot('o', k)), Sum(k))),
            new Advance("target", width),
            new Advance("element", width),
        ];
        Statement[] row =
        [
            new LookUp("length", new Position("terms")),
            new Advance("terms", 1),
            new LetIndex("element", new Position("products")),
            new Repeat("turn", new Position("turns"), new(elements)),
            new Advance("terms", new Position("length")),
            new Advance("terms", new Position("length")),
            new Advance("weights", new Position("length")),
        ];
        return library.Routine(
            "Convolve",
            "Changes basis. A listed row serves all its relabellings, whose slots follow from the group's table of products.",
            ["rows", "turns", "terms", "weights", "products", "target"],
            new Repeat("row", new Position("rows"), new(row)));
    }

    private static IEnumerable<Statement> Term(int width)
    {
        yield return new LookUp("orbit", new Position("term"));
        yield return new LookUp("product", new Position("term", 1));
        yield return new Advance("product", new Position("element"));
        for (int k = 0; k < width; k++)
        {
            yield return new LookUp(Slot('s', k), new Position("product", k));
            yield return new Advance(Slot('s', k), new Position("orbit"));
        }
        yield return new Let("factor", new Constant(new Position("weight")));
        for (int k = 0; k < width; k++)
        {
            var value = new Load(Space.Work, new Position(Slot('s', k)));
            yield return new Set(Sum(k).Name, new Arithmetic(Operator.AddProduct, Sum(k), new Variable("factor"), value));
        }
        yield return new Advance("term", 2);
        yield return new Advance("weight", 1);
    }

    private static Variable Sum(int k) => new(Invariant($"sum{k}"));

    private static string Slot(char letter, int k) => Invariant($"{letter}{k}");
}
