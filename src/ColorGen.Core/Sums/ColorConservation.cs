using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Sums;

/// <summary>An operator, times a weight.</summary>
internal sealed record ChargeTerm(ColorCharge Charge, Rational Weight);

/// <summary>Σ_j T_i·T_j = 0 for each parton i, which gives as many correlations for free as there are partons.</summary>
internal static class ColorConservation
{
    /// <summary>Stands for the unit operator among the pairs. Each T_i·T_i is a multiple of it.</summary>
    public static ColorCharge Unit { get; } = new(0, 0);

    /// <summary>T_i·T_i.</summary>
    public static Rational Casimir(Leg parton, Rational n) => parton.Kind == LegKind.Gluon ? n : (n * n - 1) / (2 * n);

    /// <summary>The pairs of different partons, in lexicographic order.</summary>
    public static ColorCharge[] Pairs(Process process) => [.. ColorCharge.All(process).Where(pair => pair.First != pair.Second)];

    public static bool Touches(this ColorCharge pair, int parton) => pair.First == parton || pair.Second == parton;

    /// <summary>Solves for as many of the unknowns as it can, the earliest first.</summary>
    /// <param name="unknowns">Some of the pairs and <see cref="Unit"/>.</param>
    /// <param name="process">Has the partons.</param>
    /// <param name="n">The number of colours.</param>
    /// <returns>Each unknown that it solved for, in terms of the pairs and the unit that it did not solve for.</returns>
    public static Dictionary<ColorCharge, ChargeTerm[]> Solve(IEnumerable<ColorCharge> unknowns, Process process, Rational n)
    {
        ColorCharge[] columns = [.. Pairs(process), Unit];
        List<Rational[]> equations = [.. Enumerable.Range(0, process.Partons.Count).Select(Equation)];

        // Gauss–Jordan elimination: the equations that are solved for an unknown come first, each with −1 for its unknown.
        var solved = new List<ColorCharge>();
        foreach (ColorCharge unknown in unknowns)
        {
            int column = Array.IndexOf(columns, unknown);
            int pivot = equations.FindIndex(solved.Count, equation => equation[column].Sign != 0);
            if (pivot < 0)
                continue;
            Rational[] solution = Array.ConvertAll(equations[pivot], weight => -weight / equations[pivot][column]);
            equations.RemoveAt(pivot);
            equations = equations.ConvertAll(other => Arrays.Of(other.Length, k => other[k] + other[column] * solution[k]));
            equations.Insert(solved.Count, solution);
            solved.Add(unknown);
        }

        var solutions = new Dictionary<ColorCharge, ChargeTerm[]>();
        for (int k = 0; k < solved.Count; k++)
        {
            IEnumerable<ChargeTerm> terms = columns.Zip(equations[k], (charge, weight) => new ChargeTerm(charge, weight));
            solutions.Add(solved[k], [.. terms.Where(term => term.Weight.Sign != 0 && term.Charge != solved[k])]);
        }
        return solutions;

        Rational[] Equation(int parton) => Array.ConvertAll(
            columns, charge => charge == Unit ? Casimir(process.Partons[parton], n) : charge.Touches(parton) ? 1 : 0);
    }
}
