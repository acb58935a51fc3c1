using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Sums;

/// <summary>Σ_j T_i·T_j = 0 for each parton i, which gives as many correlations for free as there are partons.</summary>
internal static class ColorConservation
{
    /// <summary>T_i·T_i.</summary>
    public static Rational Casimir(Leg parton, Rational n) => parton.Kind == LegKind.Gluon ? n : (n * n - 1) / (2 * n);

    /// <summary>Solves for as many of the pairs as it can, the earliest first.</summary>
    /// <returns>For each pair that it solved for, the weight in it of every pair, and lastly of Born.</returns>
    public static Dictionary<int, Rational[]> Solve(IReadOnlyList<ColorCharge> pairs, Process process, Rational n)
    {
        List<Rational[]> equations = [.. Enumerable.Range(0, process.Partons.Count).Select(Equation)];

        // Gauss–Jordan elimination: the equations that are solved for a pair come first, each with −1 for its pair.
        var solved = new Dictionary<int, int>();
        for (int pair = 0; pair < pairs.Count; pair++)
        {
            int pivot = equations.FindIndex(solved.Count, equation => equation[pair].Sign != 0);
            if (pivot < 0)
                continue;
            Rational[] solution = Array.ConvertAll(equations[pivot], weight => -weight / equations[pivot][pair]);
            equations.RemoveAt(pivot);
            equations = equations.ConvertAll(other => Arrays.Of(other.Length, k => other[k] + other[pair] * solution[k]));
            equations.Insert(solved.Number(pair), solution);
        }
        return solved.ToDictionary(entry => entry.Key, entry =>
            equations[entry.Value].Select((weight, k) => k == entry.Key ? Rational.Zero : weight).ToArray());

        Rational[] Equation(int parton) =>
            [.. pairs.Select(pair => pair.First == parton || pair.Second == parton ? 1 : 0), Casimir(process.Partons[parton], n)];
    }
}
