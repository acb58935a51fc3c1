namespace ColorGen.Core.Algebra;

/// <summary>A permutation of the partons.</summary>
/// <param name="Images">Where each parton goes.</param>
/// <param name="Conjugates">Whether every colour line is turned round too; quarks and antiquarks then trade places.</param>
public sealed record Relabeling(int[] Images, bool Conjugates = false)
{
    public static Relabeling Swap(int partons, int a, int b) =>
        new(Arrays.Of(partons, parton => parton == a ? b : parton == b ? a : parton));

    public int[] Apply(int[] partons) => Array.ConvertAll(partons, parton => Images[parton]);

    public Monomial Apply(Monomial monomial)
    {
        int[] images = Images;
        ulong bits = 0;
        for (int parton = 0; parton < images.Length; parton++)
        {
            int next = Conjugates ? monomial.Before(parton, images.Length) : monomial[parton];
            bits |= (ulong)images[next] << (4 * images[parton]);
        }
        return new Monomial(bits);
    }
}
