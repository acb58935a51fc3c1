using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using ColorGen.Core.Sums;
using static System.FormattableString;

namespace ColorGen.Core.Printing.CSharp;

/// <summary>Writes the kernels and routines, generic in a vector V, its arithmetic L, and the inputs' layout M.</summary>
internal sealed class KernelWriter(SourceWriter writer, SumProgram program)
{
    // A kernel this short costs less than a call to it.
    private const int InlinedLength = 60;

    private const string Inlined = "[MethodImpl(MethodImplOptions.AggressiveInlining)]";
    private const string Optimized = "[MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]";
    private const string LayoutConstraint = " where M : ILayout<V>";

    private const string Spelling =
        "V is the type of a value, L its arithmetic, and M the layout of the inputs. L.Scale(c, x) is c x, L.AddScaled(s, c, x) "
        + "is s + c x, L.AddProduct(s, x, y) is s + x y, and L.TimesI(x) is i x. M.Load reads the slot that it names last, and "
        + "Unsafe.Add(ref output, k) is output k.";

    private readonly KernelNotes _notes = new(program);

    public static string NameOf(Sum sum) => sum.UniqueName + "Kernel";

    public static string WidePointOf(Sum sum) => sum.UniqueName + "WidePoint";

    public void Write()
    {
        writer.Gap();
        Comment("KERNELS", KernelNotes.Introduction, Spelling);
        foreach ((Sum sum, Kernel kernel) in program.Sums)
        {
            writer.Gap();
            Comment(KernelNotes.Method(sum, kernel));
            writer.Braced($"file struct {NameOf(sum)} : IKernel", () => Write(sum, kernel));
            if (kernel.WidePoint is not { } wide)
                continue;
            writer.Gap();
            Comment(wide.Entry.Purpose);
            writer.Braced($"file struct {WidePointOf(sum)} : IWidePointKernel", () =>
            {
                writer.Line(Invariant($"public static int WorkSize => {wide.WorkSize};"));
                WriteEntry(wide.Entry, isWide: true);
            });
        }

        // The compiler works on several types at once, but on the methods of one type in turn.
        foreach (Routine routine in program.Library.Routines)
        {
            writer.Gap();
            Comment(routine.Purpose);
            writer.Braced($"file static class {routine.Name}", () => Write(routine));
        }
    }

    private void Comment(params IEnumerable<string> paragraphs) =>
        writer.Lines(paragraphs.SelectMany(CommentText.Lines).Select(line => "// " + line));

    private void Write(Sum sum, Kernel kernel)
    {
        Routine entry = kernel.Entry;
        writer.Lines(
            Invariant($"public static int OutputSize => {kernel.OutputSize};"),
            Invariant($"public static int WorkSize => {kernel.WorkSize};"),
            $"public static bool MixesParts => {(entry.MixesParts ? "true" : "false")};");
        if (kernel.WidePoint is not null)
        {
            writer.Lines(
                "public static bool HasWidePoint => true;",
                "public static void RunWidePoint(in Arguments arguments, Span<double> results) =>",
                $"    WidePoint.Reals<{NameOf(sum)}, {WidePointOf(sum)}>(arguments, results);");
        }
        WriteEntry(entry, isWide: false);
    }

    private static string Constraints(bool isWide) =>
        $"    where V : unmanaged where L : {(isWide ? "IWidePointLanes" : "ILanes")}<V>";

    private void WriteEntry(Routine entry, bool isWide)
    {
        writer.Gap();
        writer.Line(entry.Length <= InlinedLength && !entry.UsesChoice ? Inlined : Optimized);
        writer.Line("public static void Run<V, L, M>(in Arguments arguments, nint point, ref V output, ref V work)");
        writer.Braced(Constraints(isWide) + LayoutConstraint, () =>
        {
            foreach (Space input in entry.Spaces.Where(space => space.IsInput()))
            {
                string name = _notes[entry].NameOf(input), argument = Invariant($"arguments.Input{input.InputNumber()}");
                writer.Line($"ref byte {name} = ref M.Start({argument}, point);");
                writer.Line($"nint {name}Stride = {argument}.Stride;");
            }
            if (entry.UsesParameters)
                writer.Line("ReadOnlySpan<double> parameters = arguments.Parameters;");
            new StatementWriter(writer, entry, _notes[entry]).Write();
        });
    }

    private void Write(Routine routine)
    {
        RoutineNotes notes = _notes[routine];
        IEnumerable<string> parameters = routine.Spaces
            .Select(space => space.IsInput()
                ? $"ref byte {notes.NameOf(space)}, nint {notes.NameOf(space)}Stride"
                : "ref V " + notes.NameOf(space))
            .Concat(routine.UsesParameters ? ["ReadOnlySpan<double> parameters"] : [])
            .Concat(routine.Arguments.Select(argument => "nint " + argument));
        writer.Lines(Optimized, $"public static void {StatementWriter.MethodOf(routine)}({string.Join(", ", parameters)})");
        writer.Braced(Constraints(routine.NeedsWidePoint) + (StatementWriter.ReadsInputs(routine) ? LayoutConstraint : ""), () =>
        {
            if (routine.UsesIndices)
                writer.Line("ref int indices = ref Loops.Tables.Indices;");
            if (routine.UsesConstants)
                writer.Line("ref byte constants = ref L.Constants(Loops.Tables);");
            var body = new StatementWriter(writer, routine, notes);
            if (routine.Arguments.Count > 0)
                writer.Braced("unchecked", body.Write);
            else
                body.Write();
        });
    }
}
