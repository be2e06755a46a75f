using System.Collections;

namespace Registry.Dealings.Export;

/// <summary>A list that holds one page of its items at a time. It blocks while it reads one, and serves one thread.</summary>
internal sealed class PagedList<T>(int count, Func<Range, Task<List<T>>> read) : IReadOnlyList<T>
{
    private const int PageSize = 5000;

    private (int Start, List<T> Items) page = (-1, []);

    public int Count => count;

    public T this[int index]
    {
        get
        {
            var start = index / PageSize * PageSize;
            if (start != page.Start)
            {
                page = (start, read(start..Math.Min(start + PageSize, count)).GetAwaiter().GetResult());
            }

            return page.Items[index - start];
        }
    }

    public IEnumerator<T> GetEnumerator() => Enumerable.Range(0, count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
