// What a recording of the kit gave: its figures, the constants and the plots.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { KitReport } from '../../lib/analysis/kit/report';
import { drawCharts } from '../../lib/analysis/plot';

export function KitResult({ report }: { report: KitReport }): JSX.Element {
  const { figures, warnings, charts } = report;
  const [headings, ...rows] = report.constants;
  const plots = useMemo(
    () => charts.map((chart) => `data:image/svg+xml,${encodeURIComponent(drawCharts([chart]))}`),
    [charts],
  );
  return (
    <section>
      <h3>4. Check the result</h3>
      <p>{figures.map(([name, value]) => `${name}: ${value}.`).join(' ')}</p>
      {warnings.map((warning) => (
        <p key={warning} class="guide-warning">
          {warning}
        </p>
      ))}
      <p>The law fits where each dot of the recording lies in its fitted ring.</p>
      {plots.map((source, i) => (
        <img key={i} src={source} alt={`Plot of ${charts[i].title}`} />
      ))}
      <table>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row[0]}>
              {row.map((cell, i) => (
                <td key={i}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
