using ColorGen.Tool.Emitting.Native;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>The Fortran procedures that only read tables: structures, signs, trees of other orderings, and flows.</summary>
internal sealed class FortranLookUps(string prefix)
{
    /// <param name="basis">The basis.</param>
    /// <param name="ofKernel">Whether it also takes a channel's number for each leg, and spells the structure with those.</param>
    public FortranProcedure Structure(BasisTables basis, bool ofKernel = false)
    {
        string name = $"{prefix}_{basis.Name}_structure", legs = LegsOf(basis, "slot");
        FortranProcedure procedure = new FortranProcedure(name, "The colour structure of a slot.").Takes("slot", "integer");
        return (ofKernel ? procedure.Takes("own_legs", "integer, dimension(:)") : procedure)
            .Returns("character(len=:), allocatable")
            .Does(
                $"call require_range_('{name}: slot', slot, {basis.Count})",
                $"call spell_(total, {basis.Name}_spellings_({basis.Name}_spelling_of_({(basis.HasOneSpelling ? "1" : "slot")}) "
                    + $"+ 1:), {(ofKernel ? $"own_legs({legs})" : legs)})");
    }

    public FortranProcedure FermiSign(BasisTables basis) =>
        new FortranProcedure($"{prefix}_{basis.Name}_fermi_sign", "The sign that a slot's subamplitude is multiplied by.")
            .Takes("slot", "integer")
            .Returns("integer")
            .Does(
                $"call require_range_('{prefix}_{basis.Name}_fermi_sign: slot', slot, {basis.Count})",
                $"total = {(basis.Signs is { } signs ? $"{signs.Name}_(slot)" : "1")}");

    public FortranProcedure Fill(BasisTables basis) =>
        new FortranProcedure($"{prefix}_{basis.Name}_fill", "Sets each slot to its Fermi sign times amplitude(slot, legs).")
            .TakesArray("slots", "complex(real64)", [$"{basis.Count}"], "out")
            .TakesProcedure("amplitude", "amplitude_")
            .Declares("integer :: slot")
            .Does(
                $"do slot = 1, {basis.Count}",
                $"  slots(slot) = {prefix}_{basis.Name}_fermi_sign(slot) * amplitude(slot, {LegsOf(basis, "slot")})",
                "end do");

    /// <summary>The procedure that replaces the table of legs, for a basis that is too long to list.</summary>
    public FortranProcedure Ordering(BasisTables basis) =>
        new FortranProcedure($"{prefix}_{basis.Name}_ordering", "Writes the colour ordering of a slot, as legs.")
            .Takes("slot", "integer")
            .TakesArray("legs", "integer", [$"{basis.Partons}"], "out")
            .Does(
                $"call require_range_('{prefix}_{basis.Name}_ordering: slot', slot, {basis.Count})",
                $"legs = {LegsOf(basis, "slot")}");

    public FortranProcedure TreeOfOrdering(MinimalTrees trees)
    {
        static string Values(Table table) => table.Values.Count == 0 ? "[integer ::]" : $"{table.Name}_";
        string summary = "The tree of any ordering of the coloured legs; zero if quark lines cross."
            + (trees.Lines > 1 ? $" A column of {prefix}_tree_antiquarks chooses between pairings of identical quarks." : "");
        FortranProcedure procedure = new FortranProcedure($"{prefix}_tree_of_ordering", summary)
            .TakesArray("tree", "complex(real64)", [$"{trees.Slots}"])
            .TakesArray("legs", "integer", [$"{trees.Partons}"]);
        if (trees.Lines > 1)
            procedure.TakesArray("antiquarks", "integer", [$"{trees.Lines}"], optional: true);
        return procedure.Returns("complex(real64)").Does(
            $"total = tree_of_ordering_({LegsTable(trees.Tables)}, {Values(trees.Order)}, "
                + $"reshape({Values(trees.Pairings)}, [{2 * trees.Lines}, {trees.PairingCount}]), "
                + $"tree, legs{(trees.Lines > 1 ? ", antiquarks" : "")})");
    }

    public FortranProcedure PickFlow(int flows) =>
        new FortranProcedure($"{prefix}_pick_flow", "Picks a flow with a random number in [0, 1]; 0 if all weights are zero.")
            .TakesArray("weights", "real(real64)", [$"{flows}"])
            .Takes("random", "real(real64)")
            .Returns("integer")
            .Does("total = pick_flow_(weights, random)");

    public FortranProcedure FlowTags(int flows, int legs, BasisTables? computed) =>
        new FortranProcedure($"{prefix}_flow_tags", "Writes a flow's Les Houches tags for each leg, from 501; 0 means none.")
            .Takes("flow", "integer")
            .TakesArray("color", "integer", [$"{legs}"], "out")
            .TakesArray("anticolor", "integer", [$"{legs}"], "out")
            .TakesArray("incoming", "logical", [$"{legs}"], optional: true)
            .Declares($"logical :: crossed({legs})")
            .Declares($"integer :: ends({legs}){(computed is null ? "" : $", legs({computed.Partons})")}")
            .Does($"""
                call require_range_('{prefix}_flow_tags: flow', flow, {flows})
                crossed = leg_is_incoming_ /= 0
                if (present(incoming)) crossed = incoming
                {(computed is null ? "ends = line_ends_(:, flow)" : ComputedEnds(computed))}
                color = merge(ends, line_starts_, crossed)
                anticolor = merge(line_starts_, ends, crossed)
                where (color /= 0) color = 500 + color
                where (anticolor /= 0) anticolor = 500 + anticolor
                """.Split('\n'));

    private string ComputedEnds(BasisTables flows) =>
        $"legs = {LegsOf(flows, "flow")}\nends = 0\nends(legs) = line_starts_(cshift(legs, -1))";

    private string LegsTable(BasisTables basis) =>
        basis.Computed is null ? $"{prefix}_{basis.Name}_legs" : $"{basis.Name}_first_";

    private string LegsOf(BasisTables basis, string slot) => basis switch
    {
        { Computed: var (_, first, count) } => $"ordering_({LegsTable(basis)}(:, 1), {first + 1}, {count}, {slot})",
        { IsInDigits: true, Partons: var legs } =>
            $"mod({basis.Name}_digits_({slot}) / 10**[{string.Join(", ", Enumerable.Range(0, legs).Reverse())}], 10)",
        { HasLegs: true } => $"{LegsTable(basis)}(:, {slot})",
        _ => "[integer ::]",
    };
}
