using ColorGen.Core.Sums.Signatures;
using ColorGen.Tool.Emitting.Native;
using static ColorGen.Tool.Emitting.Fortran.FortranChannels;
using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>
/// The procedures of a family that only read tables, in a channel's own leg numbers. Where one process has a table, a family has
/// a function that returns it, or a column of it.
/// </summary>
internal sealed class FortranChannelLookUps(FortranChannels channels)
{
    private const string NoSlots = "this channel has no such slots", Integers = "integer, allocatable, dimension(:)";

    private readonly FamilyData _data = channels.StaticData;
    private readonly FortranLookUps _models = new(channels.Prefix);

    private IEnumerable<int> Kernels => Enumerable.Range(1, _data.Kernels.Count);

    public IEnumerable<FortranProcedure> All()
    {
        List<FortranProcedure> procedures = [.. _data.FilledBases.SelectMany(OfBasis)];
        procedures.AddRange(_data.Lists.Where(role => _data.Most(role) > 0).Select(Listed));
        if (_data.Kernels.Select(MinimalTrees.Of).MaxBy(trees => trees?.Lines) is { } most)
            procedures.Add(TreeOfOrdering(most));
        if (_data.Kernels[0].Flows is { } flows)
            procedures.AddRange([Forward(_models.PickFlow(flows.Ends.Length), Kernels), FlowTags(flows.Ends.Length)]);
        return procedures;
    }

    private IEnumerable<FortranProcedure> OfBasis(BasisRole role)
    {
        int[] kernels = [.. _data.TablesOf(role).Select(each => each.Kernel)];
        BasisTables tables = _data.TablesOf(role).First().Tables;
        FortranProcedure ordering = _models.Ordering(tables), sign = _models.FermiSign(tables), fill = _models.Fill(tables);
        FortranProcedure structure = _models.Structure(tables);
        string size = "channel%" + FamilyData.CountOf(role);

        yield return Forward(ordering, kernels).Does("legs = channel%own_legs(legs)");
        yield return channels.Like(structure)
            .Does(channels.Select(structure, kernels.Select(kernel => (kernel, "slot, channel%own_legs")), NoSlots));
        yield return Forward(sign, kernels);
        yield return channels.Like(fill).Declares($"integer :: slot, legs({_data.Partons})").Does(
            $"if (size(slots) /= {size}) call refuse_('{fill.Name}', 'slots must have {size} elements')",
            "do slot = 1, size(slots)",
            $"  call {ordering.Name}(channel, slot, legs)",
            $"  slots(slot) = {sign.Name}(channel, slot) * amplitude(slot, legs)",
            "end do");
        if (_data.HasLines(role))
            yield return OfLines(role, "antiquarks", "the antiquark on its line", 0, row => $"channel%own_legs({row})");
        if (_data.HasTurns(role))
            yield return OfLines(role, "turns", "1 if its line turns right, else -1", _data.MostLines, row => row);
    }

    private FortranProcedure OfLines(BasisRole role, string table, string what, int skipped, Func<string, string> value)
    {
        string basis = Snake(role.Name), name = $"{channels.Prefix}_{basis}_{table}";
        return channels.Procedure(name, $"For each quark of a slot, in the order of their legs, {what}.")
            .Takes("slot", "integer")
            .Returns(Integers)
            .Declares("integer :: row")
            .Does(
                $"if (slot < 1 .or. slot > channel%{FamilyData.CountOf(role)}) call refuse_('{name}', 'there is no such slot')",
                $"row = {basis}_line_starts_(channel%kernel) + merge(slot, 1, channel%line_count > 1)",
                "allocate(total(channel%line_count))",
                $"total({LinePlaces}) = {value($"{basis}_lines_({skipped + 1}:{skipped} + channel%line_count, row)")}");
    }

    private FortranProcedure Listed(ListRole role)
    {
        string name = Snake(role.Name), table = $"kernel_{name}_", count = "channel%" + FamilyData.CountOf(role);
        FortranProcedure procedure = channels.Procedure($"{channels.Prefix}_{name}", role.Summary);
        if (!role.ListsLegs)
        {
            return role.Width == 1
                ? procedure.Returns(Integers).Does($"total = {table}(:{count}, channel%kernel)")
                : procedure.Returns("integer, allocatable, dimension(:, :)")
                    .Does($"total = reshape({table}(:, channel%kernel), [{role.Width}, {count}])");
        }
        return procedure.Returns($"integer, dimension({role.Width}, {_data.Most(role)})")
            .Declares($"integer :: places({_data.Most(role)}), legs({role.Width}), entry, k")
            .Does(
                $"places = places_({table}, channel%own_legs)",
                "do entry = 1, size(places)",
                $"  legs = channel%own_legs({table}(:, entry))",
                "  total([(count(legs <= legs(k)), k = 1, size(legs))], places(entry)) = legs",
                "end do");
    }

    private FortranProcedure TreeOfOrdering(MinimalTrees most)
    {
        FortranProcedure model = _models.TreeOfOrdering(most), procedure = channels.Like(model);
        if (most.Lines > 1)
        {
            // An array that is not allocated counts as an argument that is left out.
            procedure.Declares("integer, allocatable :: ends(:)").Does(
                $"if (present(antiquarks)) ends = {KernelLegs($"antiquarks(in_kernel_({LinePlaces}, size(antiquarks)))")}");
        }
        string Arguments(int kernel) =>
            $"tree, {KernelLegs("legs")}{(_data.Kernels[kernel - 1].Process.Quarks.Length > 1 ? ", ends" : "")}";
        return procedure.Does(channels.Select(model, Kernels.Select(kernel => (kernel, Arguments(kernel)))));
    }

    private FortranProcedure FlowTags(int flows)
    {
        FortranProcedure model = _models.FlowTags(flows, _data.Legs, computed: null);
        return channels.Like(model).Declares($"logical :: crossed({_data.Legs})").Does(
        [
            "crossed = .false.",
            .. channels.Select(model, Kernels.Select(kernel => (kernel, "flow, color, anticolor, crossed"))),
            $"crossed(:{_data.Family.IncomingCount}) = .true.",
            "if (present(incoming)) then",
            $"  if (size(incoming) /= {_data.Legs}) call refuse_('{model.Name}', 'incoming must have {_data.Legs} elements')",
            "  crossed = incoming",
            "end if",
            "call reorder_tags_(channel%kernel_legs, crossed, color, anticolor)",
        ]);
    }

    private FortranProcedure Forward(FortranProcedure model, IEnumerable<int> kernels)
    {
        string arguments = List(model.Dummies.Select(dummy => dummy.Name));
        return channels.Like(model).Does(channels.Select(model, kernels.Select(kernel => (kernel, arguments)), NoSlots));
    }
}
