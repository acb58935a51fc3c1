using ColorGen.Tool.Emitting.Native;

namespace ColorGen.Tool.Emitting.C;

/// <summary>The C functions that only read tables: structures as text, and colour flows.</summary>
internal sealed class CLookUps(string prefix)
{
    public CFunction Structure(BasisTables basis)
    {
        string name = $"{prefix}_{basis.Name}";
        return new(
            "Writes the colour structure of a slot as snprintf would, and returns its whole length.",
            "int", $"{name}_structure", ["int slot", "char *text", "int capacity"],
            $"if (slot < 0 || slot >= {basis.Count})",
            "    return -1;",
            $"const int *legs = {(basis.HasLegs ? $"{name}_legs[slot]" : "NULL")};",
            $"return cg_spell({name}_spellings + {name}_spelling_of[slot], legs, text, capacity);");
    }

    public CFunction PickFlow(int flows) => new(
        "Picks a flow by its weight, from a random number in [0, 1]. Returns -1 if all weights are zero, "
            + "and -2 if one is negative or not finite, or the random number is out of range.",
        "int", $"{prefix}_pick_flow", ["const double *weights", "double random"],
        $"return cg_pick_flow(weights, {flows}, random);");

    public CFunction FlowTags(int flows, int legs) => new(
        "Writes a flow's Les Houches tags for each leg, from 501; 0 means none. incoming is not 0 for each incoming leg, "
            + "or is NULL for those of the process.",
        "int", $"{prefix}_flow_tags", ["int flow", "const int *incoming", "int *color", "int *anticolor"], $$"""
        if (flow < 0 || flow >= {{flows}})
            return -1;
        for (int leg = 0; leg < {{legs}}; leg++)
        {
            const int crossed = (incoming != NULL ? incoming : {{prefix}}_leg_is_incoming)[leg];
            const int start = {{prefix}}_line_starts[leg], end = {{prefix}}_line_ends[flow][leg];
            (crossed ? anticolor : color)[leg] = start == 0 ? 0 : 500 + start;
            (crossed ? color : anticolor)[leg] = end == 0 ? 0 : 500 + end;
        }
        return 0;
        """.Split('\n'));
}
