using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Bases;

/// <summary>One term of the colour factor of the legs that a line encloses.</summary>
/// <param name="Outer">The generators on the enclosing line.</param>
/// <param name="InnerLines">The open string of each enclosed quark line.</param>
internal sealed record Enclosure(int[] Outer, Factor[] InnerLines)
{
    public int Sign => Permutations.Sign(InnerLines.Length);
}

/// <summary>
/// The colour factors of Johansson and Ochirov (arXiv:1507.00332). The legs are read from the left, with a string of generators
/// for each open line. A gluon joins each open line in turn. A quark does so through a summed gluon, with a minus sign, and opens
/// a line of its own. An antiquark closes the innermost line.
/// </summary>
internal static class TreeRule
{
    /// <param name="process">The process of the legs.</param>
    /// <param name="legs">The partons inside one line, whose quarks and antiquarks nest as brackets.</param>
    /// <param name="used">How many summed indices are taken. One more is used for each quark.</param>
    public static List<Enclosure> Read(Process process, IEnumerable<int> legs, int used)
    {
        List<Diagram> diagrams = [new(Open: [new Line(Quark: -1, [])], Closed: [])];
        foreach (int leg in legs)
        {
            LegKind kind = process.Partons[leg].Kind;
            if (kind == LegKind.Quark)
                used++;
            var next = new List<Diagram>();
            foreach (Diagram diagram in diagrams)
            {
                next.AddRange(kind switch
                {
                    LegKind.Gluon => diagram.Attach(leg),
                    LegKind.Quark => diagram.OpenLine(leg, summed: -used),
                    _ => [diagram.CloseLine(leg)],
                });
            }
            diagrams = next;
        }
        return diagrams.ConvertAll(diagram => new Enclosure(diagram.Open[0].Gluons, diagram.Closed));
    }

    private sealed record Line(int Quark, int[] Gluons);

    /// <summary>One term, as far as its legs have been read. The innermost open line is last.</summary>
    private sealed record Diagram(Line[] Open, Factor[] Closed)
    {
        public IEnumerable<Diagram> Attach(int gluon)
        {
            for (int host = 0; host < Open.Length; host++)
            {
                Line[] lines = [.. Open];
                lines[host] = lines[host] with { Gluons = [.. lines[host].Gluons, gluon] };
                yield return this with { Open = lines };
            }
        }

        public IEnumerable<Diagram> OpenLine(int quark, int summed) =>
            Attach(summed).Select(diagram => diagram with { Open = [.. diagram.Open, new Line(quark, [summed])] });

        public Diagram CloseLine(int antiquark)
        {
            var factor = new Factor(Symbol.QuarkLine, [.. Open[^1].Gluons, Open[^1].Quark, antiquark]);
            return new([.. Open.Take(Open.Length - 1)], [factor, .. Closed]);
        }
    }
}
