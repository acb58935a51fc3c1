using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ColorGen.Core.Bases;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;

namespace ColorGen.Tool.Emitting.Native;

/// <summary>
/// The tables of one basis. Slots that differ by a relabelling share the spelling of their structure: UTF-8 bytes, with −k for
/// the k-th leg of the slot's ordering, and 0 at the end.
/// </summary>
internal sealed class BasisTables(NamedBasis named, SumRequest request)
{
    // Placeholders for legs are characters of Unicode's private use area, which no structure contains.
    private const char FirstHole = '\uE000';

    private const int Digits = 9, NineTrees = 5040;

    private readonly Basis _basis = named.Basis;

    public string Name { get; } = NativeText.Snake(named.Name);

    public int Count => _basis.Count;

    /// <summary>Without coloured legs there is no table of orderings.</summary>
    public bool HasLegs => _basis.Process.Partons.Count > 0;

    /// <summary>
    /// Set if the basis is too long to list, and its slots are all the orders of some gluons. Its tables then have only the first
    /// slot, from which a function works out the others.
    /// </summary>
    public GluonOrders? Computed { get; } = named.Basis.ComputedOrders;

    /// <summary>
    /// Whether it is a long basis of nine partons at one loop. Those have a million legs between them, and gfortran needs a
    /// kilobyte for each number. So a slot's legs are the decimal digits of one.
    /// </summary>
    public bool IsInDigits => request.Loop > 0 && _basis.Process.Legs.Count == Digits && Partons == Digits && Count > NineTrees;

    /// <summary>Whether a function stands in for the table of legs.</summary>
    public bool HasOrdering => Computed is not null || IsInDigits;

    /// <summary>Whether all its slots are relabellings of the first, as the orders of some gluons are.</summary>
    public bool HasOneSpelling => _basis.Orders is not null;

    public int Partons => _basis.Process.ColoredLegs;

    /// <summary>Each slot's Fermi sign, unless all are +1.</summary>
    public Table? Signs { get; } = named.Basis is { IsMinimal: true, Process.Quarks.Length: > 1 } basis
        && Enumerable.Range(0, basis.Count).Select(basis.FermiSign).ToArray() is var signs && signs.Contains(-1)
            ? new($"{NativeText.Snake(named.Name)}_signs", signs) { Comment = "Each slot's Fermi sign." }
            : null;

    /// <summary>The table that starts with the legs of the first slot.</summary>
    public Table Legs => this switch
    {
        { Computed: not null } => new($"{Name}_first", _basis.Legs(0)) { Columns = Partons },
        { IsInDigits: true } => new($"{Name}_digits", [.. AllLegs.Select(legs => legs.Aggregate((high, leg) => 10 * high + leg))])
        {
            Comment = "Each slot's colour ordering, with a digit for each leg.",
        },
        _ => new($"{Name}_legs", [.. AllLegs.SelectMany(legs => legs)], "Each slot's colour ordering, as legs.")
        {
            Columns = Partons,
        },
    };

    private IEnumerable<int[]> AllLegs => Enumerable.Range(0, Count).Select(_basis.Legs);

    public IEnumerable<Table> Tables
    {
        get
        {
            SlotPattern[] patterns = [.. Enumerable.Range(0, HasOneSpelling ? 1 : Count).Select(_basis.Pattern)];
            yield return Legs;
            if (Signs is not null)
                yield return Signs;
            if (_basis.Process.Quarks.Length > 1)
            {
                int[] antiquarks = [.. Enumerable.Range(0, Count).SelectMany(_basis.Antiquarks)];
                yield return new($"{Name}_antiquarks", antiquarks, "For each slot, the antiquark on each quark's line.")
                {
                    Columns = _basis.Process.Quarks.Length,
                };
                int[] turns =
                    [.. Enumerable.Range(0, Count).SelectMany(slot => _basis.Key(slot).Lines).Select(line => line.TurnSign)];
                yield return new($"{Name}_turns", turns, "For each slot, 1 if that line turns right and -1 if it turns left.")
                {
                    Columns = _basis.Process.Quarks.Length,
                };
            }

            var spellings = new List<int>();
            var starts = new Dictionary<string, int>();
            yield return new($"{Name}_spelling_of", [.. patterns.Select(pattern => StartOf(pattern.Structure))])
            {
                Comment = "Where each slot's structure starts in the next table.",
            };
            yield return new($"{Name}_spellings", spellings)
            {
                Comment = "The structures as text: bytes of UTF-8, with -k for a slot's k-th leg and 0 at each end.",
            };

            int StartOf(string structure)
            {
                if (starts.TryAdd(structure, spellings.Count))
                    spellings.AddRange(Spell(structure).Append(0));
                return starts[structure];
            }
        }
    }

    private IEnumerable<int> Spell(string structure)
    {
        object[] holes = [.. _basis.Process.Partons.Select((_, k) => (char)(FirstHole + k))];
        string[] pieces = Regex.Split(string.Format(CultureInfo.InvariantCulture, structure, holes), @"(\p{Co})");
        return pieces.SelectMany((piece, k) => k % 2 == 1
            ? [FirstHole - piece[0] - 1]
            : Encoding.UTF8.GetBytes(piece).Select(code => (int)code));
    }
}
