namespace ColorGen.Core.Plans;

/// <summary>Collects the rows of a gather, adding up a row's consecutive reads of one slot.</summary>
/// <param name="count">How many rows there are at least.</param>
internal sealed class SourceRows(int count)
{
    private readonly List<List<Source>> _rows = [.. Arrays.Of(count, _ => new List<Source>())];

    public void Add(int row, Source source)
    {
        while (_rows.Count <= row)
            _rows.Add([]);
        List<Source> terms = _rows[row];
        if (terms.Count > 0 && terms[^1].Slot == source.Slot && terms[^1].Kind == source.Kind)
            terms[^1] = source with { Weight = (terms[^1].Weight + source.Weight).WithoutNoise(source.Weight.Size) };
        else
            terms.Add(source);
    }

    public Source[][] ToArray() => [.. _rows.Select(terms => terms.Where(term => !term.Weight.IsZero).ToArray())];
}
