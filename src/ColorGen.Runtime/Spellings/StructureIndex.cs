namespace ColorGen;

/// <summary>
/// Finds a structure in a list by any of its spellings. A list may hold one tensor twice, as MadGraph's do with other names for
/// the summed indices. So the closest spelling wins: the same text, then the same indices, then the same tensor.
/// </summary>
internal sealed class StructureIndex(string[] structures)
{
    private readonly StructureKey _keys = new(structures.FirstOrDefault() ?? "");

    private ILookup<string?, int> ByText => field ??= Index(text => text.Trim());

    private ILookup<string?, int> ByIndices => field ??= Index(text => _keys.Of(text, keepsNames: true));

    private ILookup<string?, int> ByTensor => field ??= Index(text => _keys.Of(text, keepsNames: false));

    /// <summary>The slots that are closest, in order; none if the list lacks the structure.</summary>
    public int[] Find(string structure)
    {
        if (ByText.Contains(structure.Trim()))
            return [.. ByText[structure.Trim()]];
        if (_keys.Of(structure, keepsNames: true) is not { } key)
            return [];
        return [.. ByIndices.Contains(key) ? ByIndices[key] : FindAll(structure)];
    }

    /// <summary>All slots that hold the tensor, however close their spelling.</summary>
    public int[] FindAll(string structure) => _keys.Of(structure, keepsNames: false) is { } key ? [.. ByTensor[key]] : [];

    private ILookup<string?, int> Index(Func<string, string?> keyOf) =>
        Enumerable.Range(0, structures.Length).ToLookup(slot => keyOf(structures[slot]));
}
