namespace ModFairCE.Studies;

/// <summary>Millions of small values, end to end in large arrays. As objects they would take many times the memory.</summary>
internal sealed class Spool
{
    private const int PageBytes = 256 << 10;

    private readonly List<byte[]> pages = [];
    private readonly List<string?> names = [null];
    private readonly Dictionary<string, int> numbers = [];
    private int used;

    /// <summary>Keeps what <paramref name="pack"/> writes, and returns its place, which is above 0.</summary>
    public long Add<T>(T value, Action<Writer, T> pack)
    {
        using var bytes = new MemoryStream();
        using var writer = new Writer(this, bytes);
        pack(writer, value);
        var length = (int)bytes.Length;
        if (pages.Count == 0 || used + length > pages[^1].Length)
        {
            pages.Add(new byte[Math.Max(PageBytes, length)]);
            used = 0;
        }

        Array.Copy(bytes.GetBuffer(), 0, pages[^1], used, length);
        used += length;
        return ((long)pages.Count * PageBytes) + used - length;
    }

    public T Read<T>(long place, Func<Reader, T> unpack)
    {
        var (page, start) = Math.DivRem(place, PageBytes);
        using var reader = new Reader(this, new MemoryStream(pages[(int)page - 1]) { Position = start });
        return unpack(reader);
    }

    private int NumberOf(string name)
    {
        if (numbers.TryAdd(name, names.Count))
        {
            names.Add(name);
        }

        return numbers[name];
    }

    public sealed class Writer(Spool spool, Stream stream) : BinaryWriter(stream)
    {
        /// <summary>Text that recurs, and so is kept once.</summary>
        public void Name(string? name) => Write7BitEncodedInt(name is null ? 0 : spool.NumberOf(name));

        /// <summary>A number that is not negative.</summary>
        public void Count(long? count) => Write7BitEncodedInt64(count + 1 ?? 0);

        public void Real(double? value)
        {
            Write(value.HasValue);
            if (value is { } number)
            {
                Write(number);
            }
        }

        public void Fraction(Rational? value)
        {
            Bytes(value?.Numerator.ToByteArray() ?? []);
            if (value is { } fraction)
            {
                Bytes(fraction.Denominator.ToByteArray());
            }
        }

        public void Bytes(byte[] bytes)
        {
            Count(bytes.Length);
            Write(bytes);
        }
    }

    public sealed class Reader(Spool spool, Stream stream) : BinaryReader(stream)
    {
        public string? Name() => spool.names[Read7BitEncodedInt()];

        public long Count() => Read7BitEncodedInt64() - 1;

        public long? OptionalCount() => Count() is >= 0 and var count ? count : null;

        public double? Real() => ReadBoolean() ? ReadDouble() : null;

        public Rational? Fraction() => Bytes() is [_, ..] numerator ? new Rational(new(numerator), new(Bytes())) : null;

        public byte[] Bytes() => ReadBytes((int)Count());

        public T[] List<T>(Func<Reader, T> unpack)
        {
            var items = new T[Count()];
            for (var i = 0; i < items.Length; i++)
            {
                items[i] = unpack(this);
            }

            return items;
        }
    }
}
