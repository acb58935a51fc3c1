using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Maps;

/// <summary>
/// Eliminates the common subexpressions of a map by Paar's greedy rule (ISIT 1997): the sum or difference of two nodes that most
/// rows hold becomes a node of its own, until no pair stands in two rows. For a ladder this finds the nested commutators, and for
/// diagrams their common branches.
/// <para>
/// The terms of a row that have one size form a group, which is a set of signed nodes: 2·node, plus 1 if it is subtracted. No
/// table of pairs is kept. Nodes wait in queues by a bound on the count of their best pair, which can only fall; the one at the
/// top is counted afresh, and then either paired or moved down.
/// </para>
/// </summary>
internal sealed class CommonPairs
{
    private readonly List<Group> _groups = [];

    // For each node, the groups that hold it: 2·group, plus 1 if it is subtracted there.
    private readonly List<List<int>> _places;
    private readonly List<MapTerm[]> _sums = [];
    private readonly Rational[] _signs = [1, -1];

    // For each signed node, how often it stands beside the node that is being counted. All zero between counts.
    private int[] _counts;
    private long _steps;

    private CommonPairs(SparseMap map)
    {
        _places = [.. Arrays.Of(map.Columns, _ => new List<int>())];
        _counts = new int[2 * map.Columns];
        for (int row = 0; row < map.Rows.Count; row++)
        {
            foreach (IGrouping<Rational, MapTerm> like in map.Rows[row].GroupBy(term => term.Weight.Abs()))
            {
                int[] members = [.. like.Select(term => 2 * term.Column + (term.Weight.Sign < 0 ? 1 : 0))];
                foreach (int member in members)
                    _places[member >> 1].Add(2 * _groups.Count + (member & 1));
                _groups.Add(new Group(row, like.Key, members));
            }
        }
    }

    public static SumNetwork Share(SparseMap map, CancellationToken cancellation)
    {
        var pairs = new CommonPairs(map);
        pairs.Search(cancellation);
        var outputs = new SparseMapBuilder(map.Rows.Count);
        foreach (Group group in pairs._groups)
        {
            for (int k = 0; k < group.Count; k++)
                outputs.Add(group.Row, group.Members[k] >> 1, group.Size * pairs._signs[group.Members[k] & 1]);
        }
        return new SumNetwork(map.Columns, pairs._sums, outputs.Build(pairs._places.Count).Rows);
    }

    private void Search(CancellationToken cancellation)
    {
        int most = _places.Select(places => places.Count).DefaultIfEmpty().Max();
        Queue<int>[] waiting = Arrays.Of(most + 1, _ => new Queue<int>());
        for (int node = 0; node < _places.Count; node++)
            waiting[_places[node].Count].Enqueue(node);
        for (int top = most; top >= 2; top--)
        {
            while (waiting[top].Count > 0 && _steps < Costs.PairSearchSteps)
            {
                cancellation.ThrowIfCancellationRequested();
                int node = waiting[top].Dequeue();
                int count = _places[node].Count;
                if (count < top)
                {
                    waiting[count].Enqueue(node);
                    continue;
                }
                count = BestPartner(node, out int partner);
                if (count >= top)
                    waiting[top].Enqueue(Pair(node, partner));
                waiting[Math.Min(count, top)].Enqueue(node);
            }
        }
    }

    /// <summary>How many groups hold the signed node that most often stands beside this one.</summary>
    private int BestPartner(int node, out int partner)
    {
        int[] counts = _counts;
        foreach (int place in _places[node])
        {
            Group group = _groups[place >> 1];
            (int[] members, int length, int sign) = (group.Members, group.Count, place & 1);
            for (int k = 0; k < length; k++)
                counts[members[k] ^ sign]++;
            _steps += length;
        }
        counts[2 * node] = partner = 0;
        int best = 0;
        foreach (int place in _places[node])
        {
            Group group = _groups[place >> 1];
            (int[] members, int length, int sign) = (group.Members, group.Count, place & 1);
            for (int k = 0; k < length; k++)
            {
                int member = members[k] ^ sign;
                if (counts[member] > best)
                    (best, partner) = (counts[member], member);
                counts[member] = 0;
            }
        }
        return best;
    }

    /// <summary>Puts a new node wherever a node and a signed partner stand together, and returns it.</summary>
    private int Pair(int node, int partner)
    {
        int sum = _places.Count;
        var partnerPlaces = new HashSet<int>(_places[partner >> 1].Select(place => place ^ (partner & 1)));
        List<int> shared = _places[node].FindAll(partnerPlaces.Contains);
        partnerPlaces.IntersectWith(shared);
        _places[node].RemoveAll(partnerPlaces.Contains);
        _places[partner >> 1].RemoveAll(place => partnerPlaces.Contains(place ^ (partner & 1)));
        foreach (int place in shared)
            _groups[place >> 1].Replace(2 * node + (place & 1), partner ^ (place & 1), 2 * sum + (place & 1));

        _places.Add(shared);
        _sums.Add([new MapTerm(node, _signs[0]), new MapTerm(partner >> 1, _signs[partner & 1])]);
        if (_counts.Length < 2 * _places.Count)
            _counts = new int[4 * _places.Count];
        return sum;
    }

    private sealed class Group(int row, Rational size, int[] members)
    {
        public int Row => row;
        public Rational Size => size;
        public int[] Members => members;
        public int Count { get; private set; } = members.Length;

        public void Replace(int first, int second, int sum)
        {
            members[Array.IndexOf(members, first)] = sum;
            members[Array.IndexOf(members, second)] = members[--Count];
        }
    }
}
