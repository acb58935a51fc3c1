using System.Globalization;
using ColorGen.Tool.Emitting;
using ColorGen.Tool.Emitting.Fortran;
using ColorGen.Tool.MadGraph.Reading;

namespace ColorGen.Tool.MadGraph.Writing;

/// <summary>The external subroutine that runs a network: its tables, and a fixed loop over them.</summary>
/// <param name="Name">It takes the number of helicities, AMP(helicities, *) and JAMP(*, helicities).</param>
/// <param name="Text">Its source file.</param>
internal sealed record JampRoutine(string Name, string Text)
{
    /// <summary>The helicities that are summed side by side. They fill half of the registers of any x86-64.</summary>
    public const int Lanes = 8;

    /// <summary>Shares the additions of some JAMPs, and proves that the result gives them.</summary>
    public static JampRoutine Of(int amplitudes, IReadOnlyList<LinearForm> jamps, int lanes, CancellationToken cancellation)
    {
        var network = new JampNetwork(amplitudes, jamps, cancellation);
        network.RequireEqual(jamps);
        IEnumerable<string> sums = network.Sums.Select(sum => string.Join('+', sum.Select(term => $"{term.Weight}*{term.Slot}")));
        IEnumerable<string> lists = new[] { network.Plain, network.TimesI, network.Jamps }.Select(list => string.Join(',', list));
        string name = Names.For("jamps", $"{lanes}: {string.Join(';', sums.Concat(lists))}");
        return new(name, Print(network, lanes, name));
    }

    private static string Print(JampNetwork network, int lanes, string name)
    {
        int inputs = network.Plain.Count + network.TimesI.Count, count = 0;
        JampNetwork.Term[] terms = [.. network.Sums.SelectMany(sum => sum)];
        var writer = new FortranWriter();
        void Table(string table, int first, IEnumerable<int> values) =>
            writer.Data(table, first, columns: null, [.. values.Select(value => $"{value}")]);

        writer.Comment(
            "Adds diagram amplitudes into JAMPs. The first work slots hold amplitudes, plain and then times i. Each later slot "
            + "is a weighted sum of earlier ones, with the terms up to last(slot). Written by ColorGen; do not edit.");
        writer.Block($"subroutine {name}(helicities, amp, jamp)", () =>
        {
            writer.Lines(
                "use, intrinsic :: iso_fortran_env, only: real64",
                "implicit none",
                $"integer, parameter :: lanes = {lanes}, plain = {network.Plain.Count}, inputs = {inputs}",
                $"integer, parameter :: slots = {inputs + network.Sums.Count}, terms = {terms.Length}",
                $"integer, parameter :: jamps = {network.Jamps.Count}",
                "integer, intent(in) :: helicities",
                "complex(real64), intent(in) :: amp(helicities, *)",
                "complex(real64), intent(out) :: jamp(jamps, helicities)",
                "integer :: amplitude(inputs), last(inputs:slots), source(terms), output(jamps)",
                "real(real64) :: weight(terms)");
            Table("amplitude", 1, network.Plain.Concat(network.TimesI).Select(column => column + 1));
            Table("last", inputs, network.Sums.Select(sum => count += sum.Length).Prepend(0));
            Table("source", 1, terms.Select(term => term.Slot + 1));
            Table("output", 1, network.Jamps.Select(slot => slot + 1));
            writer.Data("weight", first: 1, columns: null, [.. terms.Select(term => Literal(term.Weight.ToDouble()))]);
            writer.Text(Resource.Read("jamp_sums.f90"));
        }, "end subroutine");
        return writer.ToString();
    }

    private static string Literal(double value)
    {
        string text = value.ToString("R", CultureInfo.InvariantCulture);
        return text.Contains('E') ? text.Replace('E', 'd') : $"{text}d0";
    }
}
