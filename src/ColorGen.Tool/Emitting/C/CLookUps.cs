using ColorGen.Tool.Emitting.Native;

namespace ColorGen.Tool.Emitting.C;

/// <summary>The C functions that only read tables: structures, Fermi signs, trees of other orderings, and colour flows.</summary>
internal sealed class CLookUps(string prefix)
{
    public CFunction Structure(BasisTables basis)
    {
        string name = $"{prefix}_{basis.Name}";
        string[] legs = LegsOf(basis, "slot");
        return new(
            "Writes the colour structure of a slot as snprintf would, and returns its whole length.",
            "int",
            $"{name}_structure",
            [new("slot", CNumber.Integer), new("text", CNumber.Letter, CAccess.Written), new("capacity", CNumber.Integer)],
            [.. RequireSlot(basis), .. legs, Spell(basis)]);
    }

    /// <summary>The line that writes the structure of <c>slot</c>, with the numbers in <c>legs</c>.</summary>
    public string Spell(BasisTables basis)
    {
        string name = $"{prefix}_{basis.Name}", slot = basis.HasOneSpelling ? "0" : "slot";
        return $"return cg_spell({name}_spellings + {name}_spelling_of[{slot}], legs, text, capacity);";
    }

    public CFunction FermiSign(BasisTables basis) => new(
        "The sign that a slot's subamplitude is multiplied by before any sum takes it; 0 if there is no such slot.",
        "int",
        $"{prefix}_{basis.Name}_fermi_sign",
        [new("slot", CNumber.Integer)],
        $"return slot < 0 || slot >= {basis.Count} ? 0 : {(basis.Signs is { } signs ? $"{prefix}_{signs.Name}[slot]" : "1")};");

    public CFunction Fill(BasisTables basis) =>
        Fill($"{prefix}_{basis.Name}", channel: null, basis.Count, sizeIn: null, LegsOf(basis, "slot"));

    /// <summary>C++ gets a template for any callable, with a loop of its own, so that an exception meets no frame of C.</summary>
    /// <param name="basis">What the names of the basis's functions start with.</param>
    /// <param name="channel">The parameter that comes first in a family.</param>
    /// <param name="slots">How many slots there are; in a family, at most.</param>
    /// <param name="sizeIn">The member of a channel that gives its own number.</param>
    /// <param name="legs">The lines that declare the <c>legs</c> of <c>slot</c>.</param>
    public static CFunction Fill(string basis, CParameter? channel, int slots, string? sizeIn, string[] legs)
    {
        string name = $"{basis}_fill", sign = $"{basis}_fermi_sign({(channel is null ? "" : "channel, ")}slot)";
        string count = sizeIn is null ? $"{slots}" : $"channel->{sizeIn}";
        string first = channel is null ? "" : $"{channel.Declaration}, ";
        string[] EachSlot(params string[] body) =>
        [
            $"for (int slot = 0; slot < {count}; slot++)",
            "{",
            .. legs.Concat(body).Select(line => "    " + line),
            "}",
        ];
        string[] inCpp =
        [
            $"std::complex<double> *const values = slots.checked<std::complex<double>>(\"{name}: slots\", {count});",
            .. EachSlot($"values[slot] = static_cast<double>({sign}) * std::complex<double>(amplitude(slot, legs));"),
        ];
        return new(
            "Sets each slot to its Fermi sign times the complex number that amplitude writes to value. The context is passed on "
                + "as it is. In C++ it also takes the slots and any callable that returns the number for (slot, legs).",
            "void",
            name,
            [
                .. channel is null ? [] : (CParameter[])[channel],
                new("slots", CNumber.Complex, CAccess.Written) { Shape = [slots], SizeIn = sizeIn },
                new("amplitude", CNumber.Amplitude),
                new("context", CNumber.Context, CAccess.Written),
            ],
            EachSlot(
                "double value[2] = {0, 0};",
                "amplitude(slot, legs, value, context);",
                $"slots[2 * slot] = {sign} * value[0];",
                $"slots[2 * slot + 1] = {sign} * value[1];"))
        {
            InCpp =
            [
                "template <class Amplitude>",
                $"void {name}({first}cg_span<std::complex<double>> slots, Amplitude &&amplitude)",
                "{",
                .. inCpp.Select(line => "    " + line),
                "}",
            ],
        };
    }

    /// <summary>The function that replaces the table of legs, for a basis that is too long to list.</summary>
    public CFunction Ordering(BasisTables basis) => new(
        "Writes the colour ordering of a slot, as legs.",
        "int",
        $"{prefix}_{basis.Name}_ordering",
        [new("slot", CNumber.Integer), Integers("legs", basis.Partons, CAccess.Written)],
        [.. RequireSlot(basis), .. WriteOrdering(basis), "return 0;"]);

    public CFunction TreeOfOrdering(MinimalTrees trees) => Tree(
        "The tree of any ordering of the coloured legs; zero if quark lines cross. It fails if legs is no such ordering, or "
            + "if identical quarks can be paired in several ways in it.",
        "ordering", trees, []);

    public CFunction TreeOfPairing(MinimalTrees trees) => Tree(
        $"The same for one pairing of the quarks, which is a row of {prefix}_tree_antiquarks.",
        "pairing", trees, [Integers("antiquarks", trees.Lines)]);

    public CFunction PickFlow(int flows) => new(
        "Picks a flow by its weight, from a random number in [0, 1]. Returns -1 if all weights are zero, "
            + "and -2 if one is negative or not finite, or the random number is out of range.",
        "int",
        $"{prefix}_pick_flow",
        [new("weights", CNumber.Real, CAccess.Read) { Shape = [flows] }, new("random", CNumber.Real)],
        $"return cg_weighted_choice(weights, {flows}, random);");

    public CFunction FlowTags(int flows, int legs, BasisTables? computed) => new(
        "Writes a flow's Les Houches tags for each leg, from 501; 0 means none. incoming is not 0 for each incoming leg, "
            + "or is NULL for those of the process.",
        "int",
        $"{prefix}_flow_tags",
        [
            new("flow", CNumber.Integer) { Bounds = (0, flows - 1) },
            Integers("incoming", legs) with { MayBeNull = true },
            Integers("color", legs, CAccess.Written),
            Integers("anticolor", legs, CAccess.Written),
        ],
        $$"""
        if (flow < 0 || flow >= {{flows}})
            return -1;
        {{(computed is null ? $"const int *ends = {prefix}_line_ends[flow];" : ComputedEnds(computed, legs))}}
        for (int leg = 0; leg < {{legs}}; leg++)
        {
            const int crossed = (incoming != NULL ? incoming : {{prefix}}_leg_is_incoming)[leg];
            const int start = {{prefix}}_line_starts[leg], end = ends[leg];
            (crossed ? anticolor : color)[leg] = start == 0 ? 0 : 500 + start;
            (crossed ? color : anticolor)[leg] = end == 0 ? 0 : 500 + end;
        }
        return 0;
        """.Split('\n'));

    private static string[] RequireSlot(BasisTables basis) => [$"if (slot < 0 || slot >= {basis.Count})", "    return -1;"];

    private string[] WriteOrdering(BasisTables basis) => basis.Computed is var (_, first, count)
        ? [$"cg_ordering({prefix}_{basis.Legs.Name}[0], {basis.Partons}, {first}, {count}, slot, legs);"]
        : [
            $"for (int k = {basis.Partons - 1}, rest = {prefix}_{basis.Name}_digits[slot]; k >= 0; k--, rest /= 10)",
            "    legs[k] = rest % 10;",
        ];

    /// <summary>The lines that declare <c>legs</c>.</summary>
    public string[] LegsOf(BasisTables basis, string slot) => basis.HasOrdering
        ? [$"int legs[{basis.Partons}];", $"{prefix}_{basis.Name}_ordering({slot}, legs);"]
        : [$"const int *legs = {(basis.HasLegs ? $"{prefix}_{basis.Name}_legs[{slot}]" : "NULL")};"];

    private string ComputedEnds(BasisTables flows, int legs) => $$"""
        int ends[{{legs}}] = {0};
        {{string.Join('\n', LegsOf(flows, "flow"))}}
        for (int k = 0; k < {{flows.Partons}}; k++)
            ends[legs[(k + 1) % {{flows.Partons}}] - 1] = {{prefix}}_line_starts[legs[k] - 1];
        """;

    private static CParameter Integers(string name, int length, CAccess access = CAccess.Read) =>
        new(name, CNumber.Integer, access) { Shape = [length] };

    private CFunction Tree(string summary, string suffix, MinimalTrees trees, CParameter[] pairing)
    {
        string Pointer(Table table) => table.Values.Count == 0 ? "NULL" : $"{prefix}_{table.Name}";
        return new(
            summary,
            "int",
            $"{prefix}_tree_of_{suffix}",
            [
                new("tree", CNumber.Complex, CAccess.Read) { Shape = [trees.Slots] },
                .. pairing,
                Integers("legs", trees.Partons),
                new("result", CNumber.Complex, CAccess.Written),
            ],
            $"const cg_trees basis = {{{trees.Partons}, {trees.Slots}, {trees.Lines}, {trees.PairingCount}, "
                + $"(const int *){prefix}_{trees.Tables.Legs.Name}, {Pointer(trees.Order)}, {Pointer(trees.Pairings)}}};",
            $"return cg_related_tree(&basis, tree, legs, {(pairing is [] ? "NULL" : "antiquarks")}, result);");
    }
}
