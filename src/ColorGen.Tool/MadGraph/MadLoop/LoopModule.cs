using System.Numerics;
using ColorGen.Tool.Emitting;
using ColorGen.Tool.Emitting.Fortran;
using ColorGen.Tool.MadGraph.Writing;

namespace ColorGen.Tool.MadGraph.MadLoop;

/// <summary>
/// The library's source for one table: its factors as whole numbers, and routines that apply them in each precision.
/// </summary>
/// <param name="Name">The start of the names of its routines, which end in _dp or _qp.</param>
/// <param name="Text">Its source file.</param>
internal sealed record LoopModule(string Name, string Text)
{
    /// <param name="table">The table.</param>
    /// <param name="factors">Its factors.</param>
    /// <param name="loopOrders">The split order of each counterterm. Those are the first rows.</param>
    public static LoopModule Of(ColorTable table, TableFactors factors, int[] loopOrders)
    {
        string text = string.Concat(
            Tables(table, factors, loopOrders),
            Routines("dp", "kind(1d0)"),
            Routines("qp", "selected_real_kind(30)"));
        string name = Names.For("loop", text);
        return new(name, text.Replace("NAME", name));
    }

    private static string Routines(string precision, string kind) =>
        Resource.Read("loop_factors.f90")
            .Replace("PRECISION", precision).Replace("KIND", kind).Replace("BANNER", Banner.Call) + "\n";

    private static string Tables(ColorTable table, TableFactors factors, int[] loopOrders)
    {
        // A table of zeros has no terms, and Fortran's DATA takes no empty list.
        TableFactors.Term[] terms = [.. factors.Sums.SelectMany(sum => sum).DefaultIfEmpty(new(Gaussian.Zero, 0))];
        OrderedDictionary<Gaussian, BigInteger> weights = new(terms.Select(term => term.Weight).Distinct()
            .Select(weight => KeyValuePair.Create(weight, weight.Real.Denominator * weight.Imaginary.Denominator)));
        int count = 0;
        var writer = new FortranWriter();
        void Table<T>(string name, IEnumerable<T> values, int first = 1, int? columns = null) =>
            writer.Data(name, first, columns, [.. values.Select(value => $"{value}")]);

        writer.Comment(
            "MadLoop's table of colour factors, factored exactly. Work slot 0 is zero, and the next ones hold the conjugate Born "
            + "amplitudes. Each later slot is a weighted sum of earlier ones, with the terms up to last(slot). A row times those "
            + "amplitudes is then in slot_of(order, row). Written by ColorGen; do not edit.");
        writer.Block("module NAME", () =>
        {
            writer.Lines(
                "use, intrinsic :: iso_fortran_env, only: error_unit, int64",
                "implicit none",
                $"integer, parameter :: rows = {table.Rows}, columns = {table.Columns}, counterterms = {loopOrders.Length}",
                $"integer, parameter :: orders = {factors.Orders.Count}, slots = {table.Columns + factors.Sums.Count}",
                $"integer, parameter :: terms = {terms.Length}, weights = {weights.Count}",
                $"integer(int64), parameter :: modulus = {ColorTable.Modulus}_int64, multiplier = {ColorTable.Multiplier}",
                $"integer(int64), parameter :: checksum = {table.Checksum}_int64",
                "integer :: born_order(orders), loop_order(counterterms), slot_of(orders, rows)",
                "integer :: last(columns:slots), source(terms), weight_of(terms)",
                "integer :: real_part(weights), imaginary_part(weights), denominator(weights)");
            Table("born_order", factors.Orders);
            Table("loop_order", loopOrders);
            IEnumerable<int> slots = Enumerable.Range(0, table.Rows).SelectMany(row => factors.Slots.Select(order => order[row]));
            Table("slot_of", slots, columns: factors.Orders.Count);
            Table("last", factors.Sums.Select(sum => count += sum.Length).Prepend(0), first: table.Columns);
            Table("source", terms.Select(term => term.Slot));
            Table("weight_of", terms.Select(term => weights.IndexOf(term.Weight) + 1));
            Table("real_part", weights.Select(weight => Whole((weight.Key.Real * weight.Value).Numerator)));
            Table("imaginary_part", weights.Select(weight => Whole((weight.Key.Imaginary * weight.Value).Numerator)));
            Table("denominator", weights.Values.Select(Whole));
        }, "contains");
        writer.Indented(() => writer.Text(Resource.Read("loop_checksum.f90")));
        writer.Lines("end module");
        return writer.ToString();
    }

    private static int Whole(BigInteger number) => BigInteger.Abs(number) <= int.MaxValue
        ? (int)number
        : throw new UnprovenException("the factors of its colour table need numbers of more than 31 bits");
}
