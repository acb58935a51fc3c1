using System.Reflection;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;
using static System.FormattableString;

namespace ColorGen.Core.Printing.Headers;

/// <summary>Who wrote the file, and what was asked for, as the attribute spells it.</summary>
internal static class RequestSection
{
    // Without the commit, which would make files differ that are the same.
    private static readonly string s_version =
        typeof(RequestSection).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()
            .InformationalVersion.Split('+')[0];

    public static string[] Of(SumProgram program) =>
    [
        .. Of($"{program.Process}", program.Request, [program]),
        "Legs: " + string.Join(", ", program.Process.Legs.Select(leg => Invariant($"{leg.Number} = {leg.Name}"))) + ".",
    ];

    /// <summary>The same without the legs, for one program or for all the kernels of a family.</summary>
    public static string[] Of(string process, SumRequest request, IEnumerable<SumProgram> programs) =>
    [
        $"Colour sums for {process}. Written by ColorGen {s_version}; do not edit.",
        "",
        $"Request: {string.Join(", ", Options(request, programs).Prepend($"\"{process}\""))}.",
    ];

    /// <summary>The user's own lists, each with the name of its option and the loop order that it is for.</summary>
    public static IEnumerable<(string Option, int Loop, IReadOnlyList<string> Texts)> OwnLists(SumRequest request)
    {
        EquatableList<string>?[] lists = [request.TreeStructures, request.LoopStructures, request.TwoLoopStructures];
        for (int loop = 0; loop < lists.Length; loop++)
        {
            if (lists[loop] is { } texts)
                yield return (StructureFile.Lists[loop], loop, texts);
        }
    }

    private static IEnumerable<string> Options(SumRequest request, IEnumerable<SumProgram> programs)
    {
        if (request.Flavors is { } flavors)
            yield return Invariant($"Flavors = {flavors}");
        yield return Invariant($"Loop = {request.Loop}, Nc = {request.Nc}");
        yield return $"Basis = {request.Basis}, Normalization = {request.Normalization}";
        (string Name, bool IsSet)[] switches =
        [
            (nameof(request.Correlators), request.Correlators),
            (nameof(request.LoopCorrelators), request.LoopCorrelators),
            (nameof(request.DoubleCorrelators), request.DoubleCorrelators),
            (nameof(request.Exchange), request.Exchange),
            (nameof(request.Flows), request.Flows),
            (nameof(request.Expansion), request.Expansion),
        ];
        foreach ((string name, _) in switches.Where(option => option.IsSet))
            yield return $"{name} = true";
        IEnumerable<string> names = programs.SelectMany(program => program.Sums, (_, entry) => $"\"{entry.Sum.Name}\"");
        if (request.Only is not null)
            yield return $"Only = [{string.Join(", ", names.Distinct())}]";
        foreach ((string option, _, IReadOnlyList<string> texts) in OwnLists(request))
            yield return Invariant($"{option} = a list of {texts.Count:N0}");
    }
}
