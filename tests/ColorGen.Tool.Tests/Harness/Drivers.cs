namespace ColorGen.Tool.Tests.Harness;

/// <summary>Writes programs that make calls as a user would. They read input.bin and write output.bin.</summary>
internal static class Drivers
{
    public static string C(IEnumerable<Call> calls, bool isQuad) => $$"""
        #include <stdio.h>
        #include <stdlib.h>
        #define SUMS_HEADER_ONLY
        #include "sums.c"

        // Each array is as short as it may be, and starts off the alignment of any vector.
        #define ARRAY(type, name, length) type *name = (type *)malloc(sizeof(type) * (length + 1)) + 1
        #define READ(name, length) for (int k = 0; k < length; k++) { if (fread(&x, 8, 1, in) != 1) return 2; name[k] = x; }
        #define WRITE(name, length) for (int k = 0; k < length; k++) put(name[k], out);

        typedef {{(isQuad ? "__float128" : "double")}} number;

        static void put(number value, FILE *out)
        {
            const double parts[2] = {(double)value, (double)(value - (double)value)};
            fwrite(parts, 8, sizeof value / 8, out);
        }

        int main(void)
        {
            FILE *in = fopen("input.bin", "rb"), *out = fopen("output.bin", "wb");
            double x;
        {{string.Concat(calls.Select(C))}}
            return fclose(in) + fclose(out);
        }

        """;

    public static string Fortran(IEnumerable<Call> calls, bool isQuad) => $"""
        program driver
          use, intrinsic :: iso_fortran_env
          use sums
          implicit none
          integer, parameter :: wp = {(isQuad ? "real128" : "real64")}
          open (10, file='input.bin', access='stream')
          open (11, file='output.bin', access='stream')
        {string.Concat(calls.Select(Fortran))}
        contains
          subroutine put(values)
            real(wp), intent(in) :: values(:)
            integer :: k
            do k = 1, size(values)
              write (11) real(values(k), real64){(isQuad ? ", real(values(k) - real(values(k), real64), real64)" : "")}
            end do
          end subroutine
        end program

        """;

    private static string C(Call call)
    {
        // C has no complex results, so it writes one to a last argument.
        Argument[] arguments = call.Returns == Kind.Complex ? [.. call.Arguments, call.Result] : call.Arguments;
        var arrays = arguments.Index().Where(a => a.Item is Numbers).Select(a => (a.Index, (Numbers)a.Item)).ToArray();
        string invocation = $"sums_{call.Name}({string.Join(", ", arguments.Select((argument, k) => argument switch
        {
            Real(var value) => $"{value:R}",
            Integer(var value) => $"{value}",
            Count(var value) => $"{value}",
            Numbers { Length: 0 } => "NULL",
            _ => $"a{k}",
        }))})";
        IEnumerable<string> lines =
        [
            .. from array in arrays
               let type = array.Item2.Kind == Kind.Float ? "float" : "number"
               let named = $"a{array.Index}, {array.Item2.Length}"
               select $"ARRAY({type}, {named}); {(array.Item2.Values is null ? "" : $"READ({named})")}",
            call.Returns == Kind.Double
                ? $"put({invocation}, out);"
                : $"if ({invocation} != 0) return 3;",
            .. arrays.Where(array => array.Item2.Values is null).Select(array => $"WRITE(a{array.Index}, {array.Item2.Length})"),
            .. arrays.Select(array => $"free(a{array.Index} - 1);"),
        ];
        return $"{{\n{string.Join('\n', lines)}\n}}\n";
    }

    private static string Fortran(Call call)
    {
        // Fortran's batches take array sections in place of a stride.
        string name = call.Name.Replace("_strided", "", StringComparison.Ordinal);
        var arrays = call.Arguments.Index().Where(a => a.Item is Numbers).Select(a => ($"a{a.Index}", (Numbers)a.Item)).ToArray();
        string invocation = $"sums_{name}({string.Join(", ", call.Arguments.Select((argument, k) => argument switch
        {
            Real(var value) => $"{value:E16}_wp",
            Integer(var value) => $"{value}",
            Count => null,
            Numbers { Filled: { } rows } => $"a{k}(1:{rows}, :)",
            _ => $"a{k}",
        }).OfType<string>())})";
        IEnumerable<string> lines =
        [
            .. arrays.Select(array => $"{Type(array.Item2.Kind)}, allocatable :: {array.Item1}({Colons(array.Item2)})"),
            .. arrays.SelectMany(array => Fill(array.Item1, array.Item2)),
            call.Returns is null ? $"call {invocation}" : $"call put(transfer([{invocation}], [0.0_wp]))",
            .. from array in arrays
               where array.Item2.Values is null
               select array.Item2.Kind == Kind.Float
                   ? $"call put(real({array.Item1}, wp))"
                   : $"call put(transfer({array.Item1}, [0.0_wp]))",
        ];
        return $"block\n{string.Join('\n', lines)}\nend block\n";
    }

    private static string[] Fill(string name, Numbers array) =>
    [
        $"allocate({name}({string.Join(", ", array.Shape)}))",
        array is { Values: null } or { Length: 0 } ? "" : $"""
            block
            {(array.Kind == Kind.Complex ? "complex" : "real")}(real64), allocatable :: x({Colons(array)})
            allocate(x({string.Join(", ", array.Shape)}))
            read (10) x
            {name} = {(array.Kind == Kind.Float ? "real(x, real32)" : "x")}
            end block
            """,
    ];

    private static string Colons(Numbers array) => string.Join(", ", array.Shape.Select(_ => ":"));

    private static string Type(Kind kind) => kind switch
    {
        Kind.Complex => "complex(wp)",
        Kind.Float => "real(real32)",
        _ => "real(wp)",
    };
}
