import { Text } from "@mantine/core";
import { Link, useNavigate, useSearch } from "@tanstack/react-router";
import { Copyable } from "@/ui/Copyable";
import { Loaded } from "@/ui/Loaded";
import { Pager } from "@/ui/Pager";
import { Section } from "@/ui/Section";
import { Outcome } from "./Outcome";
import { type Schedule, useChanges, type useHistory } from "./queries";
import classes from "./Schedules.module.css";
import { changeWords, nameOf, showTimeIn, zoneWords } from "./words";

const FROM = "/schedules/$scheduleId";
/** Comparing a page of larger grids unasked would keep the server busy for seconds. */
const MOST_CELLS_UNASKED = 400;

function Summary({ scheduleId, runId, stamp }: { scheduleId: string; runId: string; stamp: string }) {
  const { data, isError } = useChanges(scheduleId, runId, stamp);
  return isError ? "The comparison did not load." : data ? changeWords(data) : "Comparing…";
}

interface Props {
  schedule: Schedule;
  query: ReturnType<typeof useHistory>;
  shown: string | undefined;
  stamp: string;
}

export function History({ schedule, query, shown, stamp }: Props) {
  const search = useSearch({ from: FROM });
  const navigate = useNavigate({ from: FROM });
  const zone = schedule.time_zone;
  return (
    <Section title="History">
      <Loaded query={query} what="the history">
        {({ items, ...page }) =>
          page.total === 0 ? (
            <Text>
              Nothing has been due yet. Each run will be listed here, with what changed since the one before.
            </Text>
          ) : (
            <>
              <Copyable
                title={`History of the schedule of ${nameOf(schedule)}`}
                source={`Schedule ${schedule.id}`}
              >
                <table className={classes.table} aria-label="History">
                  <thead>
                    <tr>
                      <th>Due ({zoneWords(zone)})</th>
                      <th style={{ width: "36%" }}>Outcome</th>
                      <th style={{ width: "44%" }}>What changed</th>
                    </tr>
                  </thead>
                  <tbody>
                    {items.map(({ run, ...firing }) => (
                      <tr key={firing.due_at}>
                        <th scope="row" className={classes.whole}>
                          {showTimeIn(firing.due_at, zone)}
                        </th>
                        <td>
                          <Outcome firing={{ run, ...firing }} zone={zone} />
                        </td>
                        <td>
                          {run?.finished_at && run.progress.total <= MOST_CELLS_UNASKED && (
                            <Summary scheduleId={schedule.id} runId={run.id} stamp={stamp} />
                          )}{" "}
                          {run && (
                            <span data-copy="">
                              {run.id === shown ? (
                                <Text span c="dimmed" aria-current="true">
                                  Shown below.
                                </Text>
                              ) : (
                                <Link
                                  from={FROM}
                                  to="."
                                  search={{ page: search.page, run: run.id }}
                                  hash="changes"
                                  className={classes.link}
                                  aria-label={`Details of the run due ${showTimeIn(firing.due_at, zone)}`}
                                >
                                  Details
                                </Link>
                              )}
                            </span>
                          )}
                        </td>
                      </tr>
                    ))}
                  </tbody>
                </table>
              </Copyable>
              <Pager
                what="the history"
                shown={page}
                byAge
                turnTo={(to) => navigate({ search: { ...search, run: shown, page: to }, resetScroll: false })}
              />
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
