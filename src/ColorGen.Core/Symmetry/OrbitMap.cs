using ColorGen.Core.Algebra;
using ColorGen.Core.Maps;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Symmetry;

/// <summary>A sparse map that commutes with a group, kept as one row for each orbit of rows.</summary>
/// <remarks>
/// A change of basis does not see labels: M[g·a, g·j] = M[a, j], up to the signs of the two tensors. So if row a reads column
/// h·b, row g·a reads column (g·h)·b. The columns are copied into the order (orbit, element), and one <see cref="Convolve"/> then
/// needs only the representatives' rows and the group's table of products. That takes as many operations as the whole map, but
/// divides its tables, and the work of finding them, by the order of the group.
/// </remarks>
/// <param name="group">The elements.</param>
/// <param name="rows">The rows.</param>
/// <param name="columns">The columns.</param>
/// <param name="terms">For each orbit of rows, the row of its representative.</param>
internal sealed class OrbitMap(ElementTable group, OrbitSet rows, OrbitSet columns, IReadOnlyList<MapTerm[]> terms) : ILargeMap
{
    private OrbitMap? _transposed;

    public int Rows => rows.Count;

    public long Cost { get; } = group.Order * terms.Sum(row => (long)row.Length + Costs.RowStore)
        + (1 + Costs.RowStore) * group.Order * (long)columns.Orbits.Count;

    /// <summary>M[a, h·b] = M[h⁻¹·a, b], for every h that reaches the column.</summary>
    public ILargeMap Transposed => _transposed ??= new OrbitMap(group, columns, rows, TransposedTerms()) { _transposed = this };

    public Source[][] Write(PlanBuilder plan, IReadOnlyList<Source[]> values)
    {
        int order = group.Order, to = plan.Reserve(order * rows.Orbits.Count);
        plan.Section(() => plan.Add(new Convolve(group.Products, order, Spread(plan, values), to, ConvolutionRows())));
        return Arrays.Of<Source[]>(rows.Count, row => rows.PlacesOf(row) is [var place, ..]
            ? [new Source(Space.Work, to + place.Orbit * order + place.Element, place.Sign)]
            : []);
    }

    public SparseMap ToSparse()
    {
        var map = new SparseMapBuilder(rows.Count);
        for (int row = 0; row < rows.Count; row++)
        {
            foreach (OrbitPlace place in rows.PlacesOf(row).Take(1))
            {
                foreach (MapTerm term in terms[place.Orbit])
                {
                    OrbitPlace from = columns.PlacesOf(term.Column)[0];
                    int product = group.Products[from.Element * group.Order + place.Element];
                    (int column, int sign) = columns.Orbits[from.Orbit].Images[product];
                    map.Add(row, column, term.Weight * (sign * from.Sign * place.Sign));
                }
            }
        }
        return map.Build(columns.Count);
    }

    /// <summary>Copies the columns to new work slots, with their signs, and returns the first.</summary>
    private int Spread(PlanBuilder plan, IReadOnlyList<Source[]> values)
    {
        var spread = new List<Source[]>();
        foreach ((int column, int sign) in columns.Orbits.SelectMany(orbit => orbit.Images))
            spread.Add(Array.ConvertAll(values[column], source => source.Times(sign)));
        return plan.Keep([.. spread]).FirstOrDefault();
    }

    private ConvolutionRow[] ConvolutionRows()
    {
        var rounded = new Dictionary<Rational, Real>();
        return [.. terms.Select(row => new ConvolutionRow(Array.ConvertAll(row, Term)))];

        ConvolutionTerm Term(MapTerm term)
        {
            OrbitPlace place = columns.PlacesOf(term.Column)[0];
            return new(place.Orbit, place.Element, place.Sign * rounded.GetOrAdd(term.Weight, weight => weight));
        }
    }

    private List<MapTerm[]> TransposedTerms()
    {
        // A stabiliser of a row gives an entry several times over, and it counts once.
        List<Dictionary<int, Rational>> entries = [.. columns.Orbits.Select(_ => new Dictionary<int, Rational>())];
        for (int orbit = 0; orbit < terms.Count; orbit++)
        {
            foreach (MapTerm term in terms[orbit])
            {
                foreach (OrbitPlace place in columns.PlacesOf(term.Column))
                {
                    (int row, int sign) = rows.Orbits[orbit].Images[group.Inverse(place.Element)];
                    entries[place.Orbit][row] = sign == place.Sign ? term.Weight : -term.Weight;
                }
            }
        }
        return entries.ConvertAll(row => row.OrderBy(entry => entry.Key).Select(e => new MapTerm(e.Key, e.Value)).ToArray());
    }
}
