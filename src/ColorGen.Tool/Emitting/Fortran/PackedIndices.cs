using System.Text;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>
/// A long table of indices as lines of text, which the runtime's <c>unpack_</c> reads on first use. gfortran needs some 700 bytes
/// for each number of a data statement, and next to nothing for a character.
/// </summary>
internal sealed class PackedIndices(IReadOnlyList<int> indices)
{
    /// <summary>Shorter tables cost the compiler too little to be worth a check in every call.</summary>
    public const int Shortest = 20_000;

    // The digits run from 0 to [, and so hold no quote, backslash or start of a comment of the preprocessor.
    private const int Base = 44, PerLine = 18, LinesInAStatement = 200;

    public void Declare(FortranWriter writer)
    {
        int lowest = indices.Min(), digits = 1;
        for (long range = (long)indices.Max() - lowest; range >= Base; range /= Base)
            digits++;
        string[] lines = [.. indices.Chunk(PerLine).Select(run => Line(run, lowest, digits))];
        writer.Gap();
        writer.Comment($"Each index less the lowest has so many digits in base {Base}, with the highest first.");
        writer.Lines(
            $"integer, parameter :: lowest_index_ = {lowest}, index_digits_ = {digits}",
            $"integer :: indices_(0:{indices.Count - 1})",
            "logical, volatile :: unpacked_ = .false.",
            $"character(len={PerLine * digits}) :: packed_({lines.Length})");
        int first = 1;
        foreach (string[] run in lines.Chunk(LinesInAStatement))
        {
            writer.Text($"data packed_({first}:{first + run.Length - 1}) / &\n'{string.Join("', &\n'", run)}' /");
            first += run.Length;
        }
    }

    private static string Line(int[] run, int lowest, int digits)
    {
        var line = new StringBuilder();
        foreach (int index in run)
        {
            int start = line.Length;
            for (long rest = (long)index - lowest; line.Length < start + digits; rest /= Base)
                line.Insert(start, (char)('0' + rest % Base));
        }
        return line.ToString();
    }
}
