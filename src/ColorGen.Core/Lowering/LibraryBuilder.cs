using ColorGen.Core.Algebra;
using ColorGen.Core.Code;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>Collects the routines and tables of a program. What is asked for twice is kept once.</summary>
internal sealed class LibraryBuilder
{
    private readonly Dictionary<EquatableList<Statement>, Routine> _routines = [];
    private readonly Dictionary<string, int> _namesakes = [];
    private readonly Table<int> _indices = new();
    private readonly Table<Real> _constants = new();

    /// <summary>The routine with this body. A new one is named by its stem and a number.</summary>
    public Routine Routine(string stem, string purpose, string[] arguments, params IEnumerable<Statement> body) =>
        _routines.GetOrAdd(new(body), statements =>
        {
            _namesakes[stem] = _namesakes.GetOrAdd(stem, _ => 0) + 1;
            return new Routine(Invariant($"{stem}{_namesakes[stem]}"), purpose, arguments, statements);
        });

    /// <summary>Where these entries start in the table of indices.</summary>
    public int Indices(IEnumerable<int> entries) => _indices.Add([.. entries]);

    /// <summary>Where these entries start in the table of constants.</summary>
    public int Constants(IEnumerable<Real> entries) => _constants.Add([.. entries]);

    /// <summary>Where these entries start, at a place that suits a <see cref="WideConstant"/>.</summary>
    public int WideConstants(IEnumerable<Real> entries) => _constants.Add([.. entries], WideConstant.Entries);

    public Library Build() => new([.. _routines.Values], _indices.Entries, _constants.Entries);

    private sealed class Table<T>
        where T : struct
    {
        private readonly Dictionary<T[], int> _starts = new(ArrayComparer<T>.Instance);

        public List<T> Entries { get; } = [];

        public int Add(T[] entries, int alignment = 1)
        {
            if (_starts.TryGetValue(entries, out int start) && start % alignment == 0)
                return start;
            while (Entries.Count % alignment != 0)
                Entries.Add(default);
            Entries.AddRange(entries);
            return _starts[entries] = Entries.Count - entries.Length;
        }
    }
}
