using System.Globalization;
using ColorGen.Core.Algebra;
using ColorGen.Core.Sums.Overviews;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Matrices;

/// <summary>The rows to print.</summary>
/// <param name="Slots">Their slots.</param>
/// <param name="Symmetry">If they stand for the whole matrix, the sets of legs whose permutations give the others.</param>
internal sealed record RowSet(IReadOnlyList<int> Slots, int[][]? Symmetry = null)
{
    public string? Note => Symmetry is null ? null
        : $"The matrix is too large to print; {(Slots.Count == 1 ? "this row defines" : "these rows define")} it. "
        + "An entry stays the same when the legs "
        + $"{string.Join(" or ", Symmetry.Select(legs => $"{{{string.Join(',', legs)}}}"))} "
        + "are permuted alike in both its structures. Use --rows for others.";
}

/// <summary>Chooses the rows that were asked for; else all of them; else, for a large matrix, those that define it.</summary>
internal sealed class RowChoice(string? asked, IMatrixFormat format)
{
    public RowSet For(Form form, IColorOperator? @operator)
    {
        int rows = form.Bra.Count, columns = form.Ket.Count;
        var set = new RowSet(asked is null ? [.. Enumerable.Range(0, rows)] : Read(asked, form));
        if (asked is null && format.TakesDefiningRows && !format.Fits(rows, columns))
        {
            var defining = DefiningRows.Of(form.Bra.Basis, form.Ket.Basis, @operator);
            set = new RowSet(defining.Rows, [.. defining.GluonSets.Select(gluons =>
                Array.ConvertAll(gluons, gluon => form.Bra.Basis.Process.Partons[gluon].Number))]);
        }
        if (format.Fits(set.Slots.Count, columns))
            return set;
        int most = Enumerable.Range(1, rows).TakeWhile(count => format.Fits(count, columns)).Count();
        throw new ToolException($"{form.Name} has {rows} rows and {columns} columns, too many for this format. " + (most == 0
            ? "Use --format text or json, or a smaller process."
            : $"Choose up to {most} rows, as in --rows 0-{most - 1}."));
    }

    private static int[] Read(string text, Form form)
    {
        int Slot(string number) => int.TryParse(number.Trim(), NumberStyles.None, null, out int slot) && slot < form.Bra.Count
            ? slot
            : throw Bad();
        ToolException Bad() =>
            new($"--rows needs slots from 0 to {form.Bra.Count - 1} for {form.Name}, in a list such as 0,4-7.");

        return [.. text.Split(',').SelectMany(part => part.Split('-').Select(Slot).ToArray() switch
        {
            [var slot] => [slot],
            [var first, var last] when first <= last => Enumerable.Range(first, last - first + 1),
            _ => throw Bad(),
        }).Distinct()];
    }
}
